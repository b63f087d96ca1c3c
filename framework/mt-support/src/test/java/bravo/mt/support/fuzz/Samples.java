package bravo.mt.support.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the mutator knows of a format. All samples are model-written.
 *
 * @param files inputs that the parser accepts
 * @param tokens pieces of the syntax, which the files need not have
 * @param nests pairs of an opening and its closing
 */
public record Samples(List<byte[]> files, List<String> tokens, List<List<String>> nests) {
    public static Samples of(String... texts) {
        return of(Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList());
    }

    public static Samples of(List<byte[]> files) {
        return new Samples(files, List.of("\0"), List.of(List.of("\"", "\"")));
    }

    /** With the tokens that stand between some text's broken bars. */
    public Samples tokens(String list) {
        return new Samples(files, List.of(list.split("¦", -1)), nests);
    }

    public Samples nest(String opening, String closing) {
        return new Samples(
                files,
                tokens,
                Stream.concat(nests.stream(), Stream.of(List.of(opening, closing)))
                        .toList());
    }
}

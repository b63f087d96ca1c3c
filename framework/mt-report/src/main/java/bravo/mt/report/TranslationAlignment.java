package bravo.mt.report;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Translation;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.StoredLists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A translation's words as the model saw them, and which translate which.
 *
 * @param links from input words to output words
 */
public record TranslationAlignment(List<String> input, List<String> output, List<Link> links) {
    public static TranslationAlignment of(Translation translation) {
        List<Link> links = new ArrayList<>();
        int written = 0;
        for (Translation.Part part : translation.parts()) {
            for (Link link : part.links()) {
                links.add(new Link(part.positions().get(link.source()), written + link.target()));
            }
            written += part.words().size();
        }
        return new TranslationAlignment(translation.input(), translation.words(), links);
    }

    /** The links as input, output, input, output and so on. */
    public int[] ends() {
        return links.stream()
                .flatMapToInt(link -> IntStream.of(link.source(), link.target()))
                .toArray();
    }

    void write(StoredOutput out) throws IOException {
        for (List<String> words : List.of(input, output)) {
            StoredLists.write(words, out, (word, to) -> to.writeString(word));
        }
        out.writeInts(ends());
    }

    static TranslationAlignment read(StoredInput in) throws IOException {
        List<String> input = StoredLists.read(in, StoredInput::readString);
        List<String> output = StoredLists.read(in, StoredInput::readString);
        int[] ends = in.readInts();
        return new TranslationAlignment(
                input,
                output,
                IntStream.range(0, ends.length / 2)
                        .mapToObj(link -> new Link(ends[2 * link], ends[2 * link + 1]))
                        .toList());
    }
}

package bravo.mt.pipeline.report;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Translation;
import bravo.mt.pipeline.step.StoredLists;
import bravo.mt.support.StoredInput;
import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A translation's words as the model saw them, and which translate which.
 *
 * @param links from input words to output words
 */
public record Alignment(List<String> input, List<String> output, List<Link> links) {
    public static Alignment of(Translation translation) {
        List<Link> links = new ArrayList<>();
        int written = 0;
        for (Translation.Part part : translation.parts()) {
            for (Link link : part.links()) {
                links.add(new Link(part.positions().get(link.source()), written + link.target()));
            }
            written += part.words().size();
        }
        return new Alignment(translation.input(), translation.words(), links);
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

    static Alignment read(StoredInput in) throws IOException {
        List<String> input = StoredLists.read(in, StoredInput::readString);
        List<String> output = StoredLists.read(in, StoredInput::readString);
        int[] ends = in.readInts();
        return new Alignment(
                input,
                output,
                IntStream.range(0, ends.length / 2)
                        .mapToObj(link -> new Link(ends[2 * link], ends[2 * link + 1]))
                        .toList());
    }
}

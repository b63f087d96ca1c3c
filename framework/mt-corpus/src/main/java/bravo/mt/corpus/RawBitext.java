package bravo.mt.corpus;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Raw lines of two languages, in memory. Line N of one side goes with line N of the other. */
public record RawBitext(List<String> source, List<String> target) {
    /** No pairs. */
    public static RawBitext empty() {
        return new RawBitext(List.of(), List.of());
    }

    /** The pairs of some texts, one text after another. */
    public static RawBitext join(List<RawBitext> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new RawBitext(
                        parts.stream().flatMap(part -> part.source.stream()).toList(),
                        parts.stream().flatMap(part -> part.target.stream()).toList());
    }

    /** The number of pairs. Only a text that is read to be checked can have lines beyond them. */
    public int size() {
        return Math.min(source.size(), target.size());
    }

    /** The source lines and the target lines. */
    public List<List<String>> sides() {
        return List.of(source, target);
    }

    /** The pairs whose numbers pass a test. */
    public RawBitext filter(IntPredicate keep) {
        int[] kept = IntStream.range(0, size()).filter(keep).toArray();
        return kept.length == size() ? this : at(kept);
    }

    /** The first pairs, or all if there are fewer. */
    public RawBitext head(int pairs) {
        return pairs >= size() ? this : at(IntStream.range(0, pairs).toArray());
    }

    /** The pairs with these numbers, counted from 0. */
    RawBitext at(int[] numbers) {
        return new RawBitext(
                Arrays.stream(numbers).mapToObj(source::get).toList(),
                Arrays.stream(numbers).mapToObj(target::get).toList());
    }

    /** Writes the number of pairs, and then each source before its target. */
    public void write(StoredOutput out) throws IOException {
        out.writeInt(size());
        for (int pair = 0; pair < size(); pair++) {
            out.writeString(source.get(pair));
            out.writeString(target.get(pair));
        }
    }

    public static RawBitext read(StoredInput in) throws IOException {
        RawBitext text = new RawBitext(new ArrayList<>(), new ArrayList<>());
        for (int left = in.readInt(); left > 0; left--) {
            text.source.add(in.readString());
            text.target.add(in.readString());
        }
        return text;
    }
}

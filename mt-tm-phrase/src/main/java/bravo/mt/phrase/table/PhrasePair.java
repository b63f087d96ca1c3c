package bravo.mt.phrase.table;

import bravo.mt.api.align.Link;
import java.util.Arrays;
import java.util.List;

/**
 * One translation of a source phrase, as a table stores it.
 *
 * @param target the ids of its words
 * @param links each as {@link #link} packs it
 * @param numbers at most {@link Bytes#MAX_NUMBERS}, none negative; an {@link Estimator} knows what they mean
 */
public record PhrasePair(int[] target, byte[] links, int[] numbers) {
    /** The most words on either side, so that a link takes one byte. */
    public static final int MAX_LENGTH = 16;

    /** The link between two positions within the pair. */
    public static byte link(int source, int target) {
        return (byte) (source * MAX_LENGTH + target);
    }

    /** The links, unpacked. */
    public List<Link> linkList() {
        Link[] unpacked = new Link[links.length];
        Arrays.setAll(unpacked, i -> new Link((links[i] & 0xff) / MAX_LENGTH, (links[i] & 0xff) % MAX_LENGTH));
        return List.of(unpacked);
    }
}

package bravo.mt.phrase.table;

import bravo.mt.api.align.Link;
import bravo.mt.support.codec.ByteReader;
import bravo.mt.support.codec.ByteWriter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One translation of a source phrase, as a table stores it.
 *
 * @param target the ids of its words
 * @param links each as {@link #link} packs it
 * @param numbers at most {@link ByteWriter#MAX_NUMBERS}, none negative; an {@link PhraseFeatures} knows what they mean
 */
public record PhrasePair(int[] target, byte[] links, int[] numbers) {
    /** The most words on either side, so that a link takes one byte. */
    public static final int MAX_LENGTH = 16;

    /** Every link by its byte, so that the phrases in a cache share them. */
    private static final List<Link> LINKS = IntStream.range(0, MAX_LENGTH * MAX_LENGTH)
            .mapToObj(packed -> new Link(packed / MAX_LENGTH, packed % MAX_LENGTH))
            .toList();

    /** The link between two positions within the pair. */
    public static byte link(int source, int target) {
        return (byte) (source * MAX_LENGTH + target);
    }

    /** Reads what {@link #write} wrote. */
    public static PhrasePair read(ByteReader in) {
        return new PhrasePair(in.readVarInts(), in.readBytes(), in.readSparseInts());
    }

    /** Writes the pair's words, links and numbers. */
    public void write(ByteWriter out) {
        out.writeVarInts(target);
        out.writeBytes(links);
        out.writeSparseInts(numbers);
    }

    /** The links, unpacked. */
    public List<Link> linkList() {
        Link[] unpacked = new Link[links.length];
        for (int i = 0; i < links.length; i++) {
            unpacked[i] = LINKS.get(links[i] & 0xff);
        }
        return List.of(unpacked);
    }
}

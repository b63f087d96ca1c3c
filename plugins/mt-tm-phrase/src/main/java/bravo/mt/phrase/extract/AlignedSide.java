package bravo.mt.phrase.extract;

import bravo.mt.api.text.Text;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;

/**
 * One language of an aligned corpus. Positions run through the whole text, with a {@link #BOUNDARY} before and after
 * each sentence, and a link names a position of the other side.
 *
 * <p>Positions are visited out of order, so each has one row of adjacent ints: its word, and then three for each link
 * set. These are its first link, or 0; the distance to its last link, in the bits above its {@link #linkMask}; and its
 * lexical score.
 */
final class AlignedSide {
    /** The word between sentences. */
    static final int BOUNDARY = -1;

    /** The most words of a sentence that may have links. */
    static final int MAX_SENTENCE = Short.MAX_VALUE;

    private static final int PER_LINK_SET = 3;
    private static final int NEAR = PhrasePair.MAX_LENGTH;

    private final int[] rows;
    private final int width;
    private final int[] starts;
    private final int vocabularySize;

    AlignedSide(Text text, int linkSets) {
        width = width(linkSets);
        vocabularySize = text.vocabulary().size();
        starts = new int[text.size()];
        rows = new int[Math.toIntExact((text.tokens() + text.size() + 1) * width)];
        rows[0] = BOUNDARY;
        int position = 1;
        for (int sentence = 0; sentence < starts.length; sentence++) {
            starts[sentence] = position;
            for (int i = 0; i < text.length(sentence); i++) {
                rows[position++ * width] = text.word(sentence, i);
            }
            rows[position++ * width] = BOUNDARY;
        }
    }

    /** Reads what {@link #write} wrote. Such a side does not know where its sentences start. */
    AlignedSide(BlockReader in) {
        width = in.readVarInt();
        vocabularySize = in.readVarInt();
        starts = new int[0];
        rows = new int[in.readVarInt()];
        int link = 0;
        for (int row = 0; row < rows.length; row += width) {
            rows[row] = in.readVarInt() + BOUNDARY;
            for (int at = row + 1; at < row + width; at += PER_LINK_SET) {
                rows[at + 1] = in.readVarInt();
                if (rows[at + 1] != 0) {
                    int step = in.readVarInt();
                    link += step >>> 1 ^ -(step & 1);
                    rows[at] = link;
                }
            }
        }
    }

    /** Writes words and links. A first link is the step from the one before, with its sign in the lowest bit. */
    void write(ByteWriter out) {
        out.writeVarInt(width);
        out.writeVarInt(vocabularySize);
        out.writeVarInt(rows.length);
        int link = 0;
        for (int row = 0; row < rows.length; row += width) {
            out.writeVarInt(rows[row] - BOUNDARY);
            for (int at = row + 1; at < row + width; at += PER_LINK_SET) {
                out.writeVarInt(rows[at + 1]);
                if (rows[at + 1] != 0) {
                    int step = rows[at] - link;
                    out.writeVarInt(step << 1 ^ step >> 31);
                    link = rows[at];
                }
            }
        }
    }

    /** The number of ints to a position. */
    static int width(int linkSets) {
        return 1 + PER_LINK_SET * linkSets;
    }

    int size() {
        return rows.length / width;
    }

    int vocabularySize() {
        return vocabularySize;
    }

    int start(int sentence) {
        return starts[sentence];
    }

    int word(int position) {
        return rows[position * width];
    }

    /** Adds a link. Those of one position must come in ascending order. */
    void link(int linkSet, int position, int other) {
        int at = at(linkSet, position);
        if (rows[at] == 0) {
            rows[at] = other;
        }
        int distance = other - rows[at];
        rows[at + 1] = distance << NEAR | linkMask(linkSet, position) | (distance < NEAR ? 1 << distance : 0);
    }

    boolean isLinked(int linkSet, int position) {
        return firstLink(linkSet, position) != 0;
    }

    /** Whether there is a word at the position, and it has no link. */
    boolean isUnaligned(int linkSet, int position) {
        return !isLinked(linkSet, position) && word(position) != BOUNDARY;
    }

    int firstLink(int linkSet, int position) {
        return rows[at(linkSet, position)];
    }

    int lastLink(int linkSet, int position) {
        int at = at(linkSet, position);
        return rows[at] + (rows[at + 1] >>> NEAR);
    }

    /** Bit {@code i} is set for a link {@code i} after the first. Links that no phrase can span are left out. */
    int linkMask(int linkSet, int position) {
        return rows[at(linkSet, position) + 1] & ((1 << NEAR) - 1);
    }

    /** Whether all links of the words {@code from..to} lie within {@code first..last}, both inclusive. */
    boolean linksWithin(int linkSet, int from, int to, int first, int last) {
        for (int position = from; position <= to; position++) {
            if (isLinked(linkSet, position)
                    && (firstLink(linkSet, position) < first || lastLink(linkSet, position) > last)) {
                return false;
            }
        }
        return true;
    }

    void setLexicalScore(int linkSet, int position, float score) {
        rows[at(linkSet, position) + 2] = Float.floatToRawIntBits(score);
    }

    /** The logarithm of the lexical weight of the words {@code from..to}, inclusive, given those that they link to. */
    float lexicalScore(int linkSet, int from, int to) {
        float sum = 0;
        for (int position = from; position <= to; position++) {
            sum += Float.intBitsToFloat(rows[at(linkSet, position) + 2]);
        }
        return sum;
    }

    private int at(int linkSet, int position) {
        return position * width + 1 + linkSet * PER_LINK_SET;
    }
}

package bravo.mt.lm.osm;

import bravo.mt.api.align.Link;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An option or a whole pair, cut into minimal translation units: the sets of words that links connect. A unit stands
 * where its first target word does.
 *
 * @param steps in the order of the output, an input position and then the operation that generates it
 * @param deleted the input positions without a link
 */
@SuppressWarnings("ArrayRecordComponent")
record TranslationUnits(int[] steps, int[] deleted) {
    /**
     * In {@code steps}: the position of an unaligned target word, or the operation of a source word that directly
     * follows the previous one of its unit.
     */
    static final int NONE = -1;

    /**
     * Finds the units of output words that translate some positions of the input. A link's source is an index into
     * {@code positions}.
     */
    static TranslationUnits of(
            List<String> input, int[] positions, List<String> words, List<Link> links, OperationVocabulary operations) {
        int[] unitOfSource = new int[positions.length];
        int[] unitOfTarget = new int[words.size()];
        connect(links, unitOfSource, unitOfTarget);
        String[] sources = new String[positions.length];
        for (int source = 0; source < sources.length; source++) {
            sources[source] = input.get(positions[source]);
        }
        String[] targets = words.toArray(new String[0]);
        IntArrayList steps = new IntArrayList(2 * (positions.length + words.size()));
        for (int target = 0; target < words.size(); target++) {
            if (unitOfTarget[target] == NONE) {
                steps.add(NONE);
                steps.add(operations.insert(words.get(target)));
            } else if (unitOfTarget[target] == target) {
                int operation =
                        operations.generate(spell(unitOfSource, target, sources), spell(unitOfTarget, target, targets));
                int last = NONE;
                for (int source = 0; source < positions.length; source++) {
                    if (unitOfSource[source] == target) {
                        int further = positions[source] == last + 1 ? NONE : operations.continueUnit;
                        steps.add(positions[source]);
                        steps.add(last == NONE ? operation : further);
                        last = positions[source];
                    }
                }
            }
        }
        return new TranslationUnits(steps.toIntArray(), unlinked(positions, unitOfSource));
    }

    private static int[] unlinked(int[] positions, int[] unitOfSource) {
        IntArrayList unlinked = new IntArrayList(positions.length);
        for (int source = 0; source < positions.length; source++) {
            if (unitOfSource[source] == NONE) {
                unlinked.add(positions[source]);
            }
        }
        return unlinked.toIntArray();
    }

    /** Labels each linked word with the first target word that it is connected to. */
    private static void connect(List<Link> links, int[] unitOfSource, int[] unitOfTarget) {
        Arrays.fill(unitOfSource, NONE);
        Arrays.fill(unitOfTarget, NONE);
        for (Link link : links) {
            unitOfSource[link.source()] = link.target();
            unitOfTarget[link.target()] = link.target();
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Link link : links) {
                int ofSource = unitOfSource[link.source()];
                int ofTarget = unitOfTarget[link.target()];
                changed |= ofSource != ofTarget;
                unitOfSource[link.source()] = Math.min(ofSource, ofTarget);
                unitOfTarget[link.target()] = Math.min(ofSource, ofTarget);
            }
        }
    }

    /** A unit's words on one side, joined by spaces. Most units have one word, which is not copied. */
    private static String spell(int[] units, int unit, String[] words) {
        String spelling = null;
        for (int i = 0; i < units.length; i++) {
            if (units[i] == unit) {
                spelling = spelling == null ? words[i] : spelling + " " + words[i];
            }
        }
        return Objects.requireNonNull(spelling);
    }
}

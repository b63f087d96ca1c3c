package bravo.mt.glossary.guide;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where one word or locution stands in a corpus, and how it is translated there: an even sample, if it is frequent. */
public final class OccurrenceSample {
    private static final int MAX_OCCURRENCES = 40_000;
    private static final int MOST_TRANSLATIONS = 15;
    private static final int LEAST_COUNT = 2;

    /** One sentence in this many is held out. */
    private static final int HELD_OUT = 3;

    private static final int FIELDS = 4;

    private final Object2IntMap<Locution> numbers = new Object2IntLinkedOpenHashMap<>(2);

    /** For each occurrence, its sentence, its first and last position, and the number of its translation. */
    private final IntArrayList kept = new IntArrayList();

    private int seen;
    private int stride = 1;

    /** Adds an occurrence, whose words stand from {@code first} to {@code last} in a sentence. */
    public void add(int sentence, int first, int last, Locution translation) {
        if (seen++ % stride != 0) {
            return;
        }
        numbers.putIfAbsent(translation, numbers.size());
        kept.addElements(kept.size(), new int[] {sentence, first, last, numbers.getInt(translation)});
        if (kept.size() == MAX_OCCURRENCES * FIELDS) {
            for (int each = 0; each < MAX_OCCURRENCES / 2; each++) {
                System.arraycopy(kept.elements(), 2 * each * FIELDS, kept.elements(), each * FIELDS, FIELDS);
            }
            kept.size(MAX_OCCURRENCES / 2 * FIELDS);
            stride *= 2;
        }
    }

    /** The tree of these occurrences in a text, unless they leave nothing to choose from. */
    Optional<DecisionTree> grow(Text text) {
        int[] counts = new int[numbers.size()];
        for (int at = 0; at < kept.size(); at += FIELDS) {
            counts[kept.getInt(at + 3)]++;
        }
        List<Locution> common = numbers.keySet().stream()
                .filter(each -> counts[numbers.getInt(each)] >= LEAST_COUNT)
                .sorted(Comparator.comparingInt(each -> -counts[numbers.getInt(each)]))
                .limit(MOST_TRANSLATIONS)
                .toList();
        if (common.size() < 2) {
            return Optional.empty();
        }
        int[] outcomes = new int[counts.length];
        Arrays.fill(outcomes, common.size());
        IntStream.range(0, common.size()).forEach(each -> outcomes[numbers.getInt(common.get(each))] = each);
        List<TreeExample> training = new ArrayList<>();
        List<TreeExample> heldOut = new ArrayList<>();
        for (int at = 0; at < kept.size(); at += FIELDS) {
            int sentence = kept.getInt(at);
            int[] words = text.sentence(sentence);
            int[] questions = GuideWordPosition.questions(words, kept.getInt(at + 1), kept.getInt(at + 2));
            // Held out by a hash of its words, so that copies of a sentence are never in both sets.
            boolean held = Math.floorMod(HashCommon.mix(Arrays.hashCode(words)), HELD_OUT) == 0;
            (held ? heldOut : training).add(new TreeExample(questions, outcomes[kept.getInt(at + 3)]));
        }
        return Optional.of(new DecisionTree(common, TreeGrower.grow(training, heldOut, common.size() + 1)));
    }
}

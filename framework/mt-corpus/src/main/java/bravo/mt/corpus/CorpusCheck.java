package bravo.mt.corpus;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is in a corpus, and what is wrong with it.
 *
 * @param faults the pairs with each fault, by its key
 * @param testInTraining the test pairs with a sentence that also stands in the corpus, if there is a test set
 */
public record CorpusCheck(
        int pairs,
        Size source,
        Size target,
        Map<String, Finding> faults,
        @Nullable Finding testInTraining,
        List<LineShift> slips,
        List<String> warnings) {

    /** The pairs at the start of a text that {@link #mixUpWarnings} looks at. */
    public static final int SAMPLE = 1000;

    private static final int EXAMPLES = 5;

    /** The size of one side. Words are what stands between spaces. */
    public record Size(int lines, long words, int longest) {
        static Size of(LineProfiles side) {
            IntSummaryStatistics words = Arrays.stream(side.words).summaryStatistics();
            return new Size(side.size(), words.getSum(), Math.max(0, words.getMax()));
        }
    }

    /** How many pairs have a fault, and the first few, counted from 1. */
    public record Finding(int count, List<Integer> first) {
        static Finding of(BitSet pairs) {
            return new Finding(
                    pairs.cardinality(),
                    pairs.stream().limit(EXAMPLES).mapToObj(pair -> pair + 1).toList());
        }
    }

    /** Checks a text, whose sides may be of unequal length. */
    public static CorpusCheck of(RawBitext text, @Nullable RawBitext test, TranslationDirection languages, int threads)
            throws IOException {
        List<LineProfiles> sides = LineProfiles.both(text, threads);
        LineProfiles source = sides.get(0);
        LineProfiles target = sides.get(1);
        Map<String, Finding> faults = new LinkedHashMap<>();
        Cleaning.STANDARD.faults(source, target, RawBitext.empty()).forEach((fault, pairs) -> {
            if (fault != PairFault.OVERLAP) {
                faults.put(fault.key(), Finding.of(pairs));
            }
        });
        List<String> warnings = new ArrayList<>(mixUpWarnings(text, languages));
        if (source.size() != target.size()) {
            warnings.add("the source has " + source.size() + " lines and the target " + target.size()
                    + "; mend them where they slip, or align them with 'bravo sentalign'");
        }
        return new CorpusCheck(
                text.size(),
                Size.of(source),
                Size.of(target),
                faults,
                test == null ? null : Finding.of(seenIn(test, source, target)),
                LineShiftFinder.find(text, source, target, threads),
                warnings);
    }

    /** Warnings of the same file twice and of files in the wrong order, from the start of a text. */
    public static List<String> mixUpWarnings(RawBitext text, TranslationDirection languages) throws IOException {
        int sample = Math.min(SAMPLE, text.size());
        if (sample > 0 && text.source().subList(0, sample).equals(text.target().subList(0, sample))) {
            return List.of("both sides hold the same text; check that the same file is not named twice");
        }
        return SwappedSidesDetector.isSwapped(text, languages)
                ? List.of("the sides seem to be in the wrong order: the source should be in '" + languages.source()
                        + "' and the target in '" + languages.target() + "'; swap the files or the languages")
                : List.of();
    }

    private static BitSet seenIn(RawBitext test, LineProfiles source, LineProfiles target) {
        List<LineProfiles> tested = LineProfiles.both(test, 1);
        BitSet seen = new BitSet();
        for (int side = 0; side < 2; side++) {
            LongSet known = new LongOpenHashSet((side == 0 ? source : target).sentence);
            for (int pair = 0; pair < test.size(); pair++) {
                if (tested.get(side).words[pair] > 0 && known.contains(tested.get(side).sentence[pair])) {
                    seen.set(pair);
                }
            }
        }
        return seen;
    }
}

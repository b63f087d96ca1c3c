package bravo.mt.report.judge;

import bravo.mt.api.eval.Segment;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * One system's evaluation as in section 6 of Brown et al. (1990): categories and keystrokes saved. While some sentences
 * are unjudged, the categories' percentages are estimated from those that are judged.
 *
 * @param judged how many sentences have a verdict; exact matches need none
 * @param categories Figure 8, from exact to ungrammatical
 * @param reasonable the first three categories together
 * @param toCorrection strokes to the judges' corrections, as in the paper: none for what is exact or alternate
 * @param uncorrected how many judged sentences need a correction and lack one, and so are not in {@code toCorrection}
 * @param toReference strokes to the nearest reference, for all sentences
 */
public record VerdictResults(
        String system,
        int sentences,
        int judged,
        int unjudged,
        Map<String, CategoryShare> categories,
        CategoryShare reasonable,
        KeystrokeTotals toCorrection,
        int uncorrected,
        KeystrokeTotals toReference,
        List<JudgeAgreement> agreement) {
    public static VerdictResults of(SystemOutput system, Verdicts verdicts) throws IOException {
        SentenceMetrics metrics = new SentenceMetrics();
        int matches = 0;
        List<Category> judged = new ArrayList<>();
        KeystrokeTotals toCorrection = KeystrokeTotals.NONE;
        KeystrokeTotals toReference = KeystrokeTotals.NONE;
        Map<List<Verdict>, Map<String, Category>> votes = new LinkedHashMap<>();
        for (Segment segment : system.segments()) {
            KeystrokeTotals whole = metrics.toReference(segment);
            toReference = toReference.plus(whole);
            List<Verdict> given = verdicts.about(segment);
            OptionalLong strokes = OptionalLong.empty();
            if (metrics.isExact(segment)) {
                matches++;
                strokes = OptionalLong.of(0);
            } else if (!given.isEmpty()) {
                Category category = verdicts.on(segment);
                judged.add(category);
                votes.put(given, given.stream().collect(Collectors.toMap(Verdict::judge, Verdict::category)));
                strokes = category.needsCorrection() ? leastStrokes(segment, given, metrics) : OptionalLong.of(0);
            }
            if (strokes.isPresent()) {
                toCorrection = toCorrection.plus(KeystrokeTotals.of(1, strokes.getAsLong(), whole.letters()));
            }
        }
        CategoryTally tally = new CategoryTally(system.segments().size(), matches, judged);
        Map<String, CategoryShare> categories = new LinkedHashMap<>();
        Category.choices().forEach(category -> categories.put(category.label(), tally.share(category::equals)));
        return new VerdictResults(
                system.name(),
                tally.sentences(),
                judged.size(),
                tally.unjudged(),
                categories,
                tally.share(Category::isReasonable),
                toCorrection,
                matches + judged.size() - toCorrection.sentences(),
                toReference,
                JudgeAgreement.among(votes.values()));
    }

    /** Whether {@code toCorrection} means anything: before the first correction it would be a saving of 100%. */
    public boolean knowsSaving() {
        return toCorrection.strokes() > 0 || uncorrected + unjudged == 0;
    }

    /** The strokes to the nearest correction of those judges who find that the output needs one. */
    private static OptionalLong leastStrokes(Segment segment, List<Verdict> given, SentenceMetrics metrics)
            throws IOException {
        LongStream.Builder strokes = LongStream.builder();
        for (Verdict verdict : given) {
            if (verdict.category().needsCorrection() && !verdict.correction().isEmpty()) {
                strokes.add(metrics.strokes(Verdict.spaced(segment.hypothesis()), verdict.correction()));
            }
        }
        return strokes.build().min();
    }
}

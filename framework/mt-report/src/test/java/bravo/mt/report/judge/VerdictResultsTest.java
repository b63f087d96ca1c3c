package bravo.mt.report.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.eval.Segment;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerdictResultsTest {
    private final List<Segment> segments = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();

    @Test
    void thePapersCountsGiveFigureEight() throws IOException {
        add(4, "abc", Category.UNJUDGED, "");
        add(18, "abx", Category.ALTERNATE, "");
        add(13, "abx", Category.DIFFERENT, "ab");
        add(11, "abx", Category.WRONG, "aby");
        add(27, "abx", Category.UNGRAMMATICAL, "");
        VerdictResults results = results();
        assertThat(results.categories().values())
                .map(share -> Math.round(share.percent()))
                .containsExactly(5L, 25L, 18L, 15L, 37L);
        assertThat(results.reasonable().percent()).isCloseTo(48, within(0.5));
        assertThat(results.toCorrection()).isEqualTo(KeystrokeTotals.of(46, 13 + 2 * 11, 3 * 46));
        assertThat(results.uncorrected()).isEqualTo(27);
        assertThat(results.toReference()).isEqualTo(KeystrokeTotals.of(73, 2 * 69, 3 * 73));
    }

    @Test
    void anIntervalsEndsAreWhereTheScoreTestJustRejects() {
        CategoryShare share = CategoryShare.of(35, 35 / 73.0, 73);
        for (double end : new double[] {share.low() / 100, share.high() / 100}) {
            assertThat(Math.abs(35 / 73.0 - end) / Math.sqrt(end * (1 - end) / 73))
                    .isCloseTo(1.96, within(1e-3));
        }
    }

    @Test
    void exactMatchesDoNotSwellTheSharesOfAHalfJudgedSet() throws IOException {
        add(10, "abc", Category.UNJUDGED, "");
        add(80, "x", Category.UNJUDGED, "");
        add(5, "x", Category.ALTERNATE, "");
        add(5, "x", Category.WRONG, "");
        assertThat(results().reasonable().percent()).isCloseTo(10 + 45, within(1e-9));
    }

    @Test
    void cohensKappaUsesEachJudgesOwnShares() {
        List<Map<String, Category>> votes = new ArrayList<>();
        votes.addAll(Collections.nCopies(20, Map.of("a", Category.WRONG, "b", Category.WRONG)));
        votes.addAll(Collections.nCopies(5, Map.of("a", Category.WRONG, "b", Category.EXACT)));
        votes.addAll(Collections.nCopies(10, Map.of("a", Category.EXACT, "b", Category.WRONG)));
        votes.addAll(Collections.nCopies(15, Map.of("a", Category.EXACT, "b", Category.EXACT)));
        assertThat(JudgeAgreement.among(votes).get(0).kappa()).isCloseTo((0.7 - 0.5) / 0.5, within(1e-9));
        assertThat(JudgeAgreement.among(votes.subList(0, 20)).get(0).kappa()).isNull();
    }

    @Test
    void threeJudgesAlsoGetFleisssKappa() {
        List<JudgeAgreement> all = JudgeAgreement.among(List.of(
                Map.of("a", Category.WRONG, "b", Category.WRONG, "c", Category.WRONG),
                Map.of("a", Category.WRONG, "b", Category.EXACT, "c", Category.EXACT)));
        // Four of six pairs agree, and chance is (2/3)^2 + (1/3)^2.
        assertThat(all).hasSize(4);
        assertThat(all.get(3).kappa()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aLaterRunIsAskedOnlyAboutWhatChanged(@TempDir Path folder) throws IOException {
        add(3, "x", Category.UNJUDGED, "");
        JudgingSession first =
                new JudgingSession(List.of(system()), VerdictLocations.forRun(folder.resolve("first")), "a");
        for (JudgingSession.Item item : first.items()) {
            first.give(item.id(), "wrong", "");
        }
        segments.set(1, new Segment("1", "y", List.of("abc")));
        assertThat(new JudgingSession(
                                List.of(system(), system()), VerdictLocations.forRun(folder.resolve("later")), "a")
                        .items())
                .map(JudgingSession.Item::category)
                .containsExactly(Category.WRONG, Category.UNJUDGED, Category.WRONG);
    }

    private void add(int count, String output, Category category, String correction) {
        for (int i = 0; i < count; i++) {
            String source = String.valueOf(segments.size());
            segments.add(new Segment(source, output, List.of("abc")));
            verdicts.add(new Verdict(source, output, category, correction, "a"));
        }
    }

    private SystemOutput system() {
        return new SystemOutput("system", segments, null);
    }

    private VerdictResults results() throws IOException {
        return VerdictResults.of(system(), new Verdicts(verdicts));
    }
}

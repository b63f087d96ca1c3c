package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.text.Text;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Smoothing}: the shares after any history leave some probability for unseen words, even on a text of
 * one word and with none held out.
 */
public abstract class SmoothingContract extends PluginContract<Smoothing> {
    /** For a subclass, which JUnit makes. */
    protected SmoothingContract() {
        super(Smoothing.class);
    }

    @Test
    void theSharesAfterAHistorySumToLessThanOne() {
        Text text = Samples.corpus().target();
        ask(new CountedNgrams(text, ToyGrammar.heldOut(text)), 1);
    }

    @Test
    void takesATinyTextWithNoneHeldOut() {
        for (Text text : List.of(Text.of("yes"), Text.of("a b", "a b", "a b", "a b", ""))) {
            Checks.surviving("a tiny text with none held out", () -> ask(new CountedNgrams(text, Text.of()), 1));
        }
    }

    @Test
    void threadsChangeNoShare() throws Exception {
        Text text = Samples.corpus().target();
        CountedNgrams counts = new CountedNgrams(text, ToyGrammar.heldOut(text));
        Smoothing.Shares shared = plugin().fit(counts, Job.silent(3));
        RecordedAnswers.requireSameFromManyThreads(() -> ask(counts, 1), () -> ask(counts, shared));
    }

    private RecordedAnswers ask(CountedNgrams counts, int threads) {
        return ask(counts, plugin().fit(counts, Job.silent(threads)));
    }

    private static RecordedAnswers ask(CountedNgrams counts, Smoothing.Shares fitted) {
        RecordedAnswers answers = new RecordedAnswers();
        counts.followers.forEach((history, words) -> {
            long total = CountedNgrams.total(words);
            double[] shares = words.values().stream()
                    .mapToDouble(count -> fitted.share(history.size() + 1, count, total, words.size()))
                    .toArray();
            require(
                    Arrays.stream(shares).allMatch(share -> share >= 0)
                            && Arrays.stream(shares).sum() < 1,
                    "after one history, the counts %s get the shares %s; keep each from 0, and their sum below 1",
                    words.values(),
                    Arrays.toString(shares));
            answers.addEach(words, shares);
        });
        return answers;
    }
}

package bravo.mt.lm.smoothing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.lm.NgramStatistics;
import bravo.mt.api.lm.Smoothing;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharesTest {
    @Test
    void kneserNeyHasChenAndGoodmansThreeDiscounts() {
        // Y = 100 / (100 + 2 * 50) = 1/2, so the discounts are 1 - 50/100, 2 - 1.5 * 20/50 and 3 - 2 * 10/20.
        Smoothing.Shares shares = fit(new KneserNey(), 100, 50, 20, 10);
        assertThat(shares.share(1, 1, 10, 3)).isCloseTo(0.05, within(1e-12));
        assertThat(shares.share(1, 2, 10, 3)).isCloseTo(0.06, within(1e-12));
        assertThat(shares.share(1, 7, 10, 3)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void kneserNeyFallsBackWhereACountIsMissingOrADiscountIsNotPositive() {
        for (long[] counts : new long[][] {{0, 5, 5, 5}, {5, 0, 5, 5}, {5, 5, 0, 5}, {5, 5, 0, 0}, {9, 1, 50, 1}}) {
            assertThat(fit(new KneserNey(), counts).share(1, 3, 10, 3)).isCloseTo(0.15, within(1e-12));
        }
    }

    @Test
    void wittenBellCountsEachFollowerAsOneMoreEvent() {
        assertThat(fit(new WittenBell()).share(1, 3, 8, 4)).isEqualTo(0.25);
    }

    private static Smoothing.Shares fit(Smoothing smoothing, long... countsOfCounts) {
        NgramStatistics statistics = new NgramStatistics() {
            @Override
            public int order() {
                return 1;
            }

            @Override
            public int outcomes() {
                return 200;
            }

            @Override
            public long ngramsWithCount(int order, long count) {
                return countsOfCounts[(int) count - 1];
            }

            @Override
            public List<HeldOutWord> heldOut() {
                return List.of();
            }
        };
        return smoothing.fit(statistics, Job.silent(1));
    }
}

package bravo.mt.api.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SymmetrizationTest {
    @Test
    void intersectionAndUnionAreOrderedWhateverTheOrderGiven() {
        assertThat(combine(Symmetrization.INTERSECTION, "2-1 0-0 1-1", "1-1 2-2 0-0"))
                .isEqualTo("0-0 1-1");
        assertThat(combine(Symmetrization.UNION, "2-1 0-0 1-1", "1-1 2-2 0-0")).isEqualTo("0-0 1-1 2-1 2-2");
    }

    @Test
    void growingFollowsAChainOfNeighboursBackwards() {
        assertThat(grow("0-1 1-1 2-1 3-2", "3-2")).isEqualTo("0-1 1-1 2-1 3-2");
    }

    @Test
    void aNeighbourWhoseWordsBothHaveLinksIsLeftOut() {
        assertThat(grow("0-0 1-1", "0-0 1-1 0-1")).isEqualTo("0-0 1-1");
    }

    @Test
    void aDistantLinkNeedsBothItsWordsFreeAndTheForwardOneComesFirst() {
        assertThat(grow("0-0 3-0 5-7", "0-0 5-4")).isEqualTo("0-0 5-7");
    }

    @Test
    void noLinksGiveNone() {
        for (Symmetrization each : Symmetrization.values()) {
            assertThat(each.combine(List.of(), List.of())).isEmpty();
        }
    }

    private static String grow(String forward, String reverse) {
        return combine(Symmetrization.GROW_DIAG_FINAL_AND, forward, reverse);
    }

    private static String combine(Symmetrization symmetrization, String forward, String reverse) {
        return symmetrization.combine(links(forward), links(reverse)).stream()
                .map(link -> link.source() + "-" + link.target())
                .collect(Collectors.joining(" "));
    }

    private static List<Link> links(String line) {
        return Arrays.stream(line.split(" "))
                .filter(link -> !link.isEmpty())
                .map(link -> new Link(link.charAt(0) - '0', link.charAt(2) - '0'))
                .toList();
    }
}

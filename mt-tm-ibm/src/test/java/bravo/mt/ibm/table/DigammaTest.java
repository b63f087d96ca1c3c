package bravo.mt.ibm.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DigammaTest {
    private static final double EULER = 0.5772156649;

    @Test
    void matchesTheClosedForms() {
        assertThat(Digamma.of(1)).isCloseTo(-EULER, within(1e-8));
        assertThat(Digamma.of(0.5)).isCloseTo(-EULER - 2 * Math.log(2), within(1e-8));
        assertThat(Digamma.of(7)).isCloseTo(2.45 - EULER, within(1e-8));
    }
}

package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bravo.mt.api.align.Distortion;
import bravo.mt.testkit.DistortionContract;
import org.junit.jupiter.api.Test;

class GeometricDistortionTest extends DistortionContract {
    @Override
    protected Distortion plugin() {
        return new GeometricDistortion();
    }

    @Test
    void findsTheFactorOfGeometricCounts() {
        int limit = 40;
        double[] counts = new double[plugin().cells(limit)];
        for (int cell = 0; cell < counts.length; cell++) {
            counts[cell] = 1e9 * Math.pow(0.25, Math.abs(cell - limit));
        }
        double[] table = plugin().normalize(counts, limit);
        assertEquals(0.25, table[limit + 1] / table[limit], 1e-6);
    }
}

package bravo.mt.report.judge;

/** A count of sentences, and their percentage with its 95% Wilson score interval. */
public record CategoryShare(int sentences, double percent, double low, double high) {
    private static final double Z = 1.959963984540054;

    /** A proportion observed in a sample, with its interval. For an empty sample the interval is 0 to 100%. */
    static CategoryShare of(int sentences, double proportion, double sample) {
        double centre = sample * proportion + Z * Z / 2;
        double radius = Z * Math.sqrt(Math.max(0, sample * proportion * (1 - proportion)) + Z * Z / 4);
        double scale = 100 / (sample + Z * Z);
        return new CategoryShare(
                sentences,
                100 * proportion,
                Math.max(0, scale * (centre - radius)),
                Math.min(100, scale * (centre + radius)));
    }
}

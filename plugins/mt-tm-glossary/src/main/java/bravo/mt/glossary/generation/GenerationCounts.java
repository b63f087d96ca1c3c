package bravo.mt.glossary.generation;

/** The expected counts of the paper's step 2, one set for each table of a {@link GenerationModel}. */
record GenerationCounts(
        ConditionalCounts primary,
        ConditionalCounts secondary,
        ConditionalCounts secondaryCount,
        ConditionalCounts distortion) {
    /** Less likely events are not counted, which keeps the counters sparse. */
    private static final double MIN_PROBABILITY = 0.03;

    GenerationCounts() {
        this(new ConditionalCounts(), new ConditionalCounts(), new ConditionalCounts(), new ConditionalCounts());
    }

    /** Counts each event of a sentence pair by its probability. */
    void add(int[] source, int[] target, PatternFactors posterior) {
        for (int h = 0; h < source.length; h++) {
            if (posterior.nullWord[h] > MIN_PROBABILITY) {
                primary.add(source[h], GenerationModel.NULL, posterior.nullWord[h]);
            }
        }
        for (int k = 0; k < target.length; k++) {
            for (int h = 0; h < source.length; h++) {
                double count = posterior.primary[k][h];
                if (count > MIN_PROBABILITY) {
                    primary.add(source[h], target[k], count);
                    distortion.add(0, GenerationModel.offset(k, h, source.length, target.length), count);
                }
            }
            for (int side = 0; side < posterior.layout.sides; side++) {
                addChildren(target, k, side, posterior);
            }
        }
    }

    private void addChildren(int[] target, int k, int side, PatternFactors posterior) {
        PositionModel layout = posterior.layout;
        int parent = layout.condition(target[k], side);
        for (int j = layout.from(k, side); j < layout.to(k, side, target.length); j++) {
            if (posterior.secondary[j][k] > MIN_PROBABILITY) {
                secondary.add(parent, layout.outcome(target[j], Math.abs(j - k)), posterior.secondary[j][k]);
            }
        }
        double[] sizes = posterior.secondaryCount[k * layout.sides + side];
        for (int size = 0; size < sizes.length; size++) {
            if (sizes[size] > MIN_PROBABILITY) {
                secondaryCount.add(parent, size, sizes[size]);
            }
        }
    }
}

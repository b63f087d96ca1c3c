package bravo.mt.ibm.position;

import bravo.mt.api.store.StoredOutput;

/** Model 1: every target word and the null word have equal chances. */
public record UniformPrior() implements AlignmentPrior {
    @Override
    public void weigh(double[] weights, int sourceLength, int targetLength) {
        double chance = 1.0 / (targetLength + 1);
        for (int link = 0; link < weights.length; link++) {
            weights[link] *= chance;
        }
    }

    @Override
    public int cells() {
        return 0;
    }

    @Override
    public void count(double[] posteriors, int sourceLength, int targetLength, Counter counter) {}

    @Override
    public AlignmentPrior normalize(double[] counts) {
        return this;
    }

    @Override
    public void write(StoredOutput out) {}
}

package bravo.mt.ibm.model3;

import bravo.mt.ibm.table.PlacementTable;

/**
 * Searches the alignments of one pair. An alignment's <em>neighbours</em> differ from it by a move, which gives one
 * source word another producer, or by a swap of two words' producers. The climber steps to the best neighbour until
 * none is better. It scores a neighbour by the ratio of the two probabilities, in which most factors cancel.
 */
public final class HillClimber {
    /** The least ratio of probabilities for a step, so that rounding cannot cause a cycle. */
    private static final double MIN_IMPROVEMENT = 1 + 1e-9;

    /**
     * With chained distortions, which are costly to score, a neighbour is skipped if its other factors give a ratio
     * below this.
     */
    private static final double MIN_CHAINED_RATIO = 1e-5;

    /** How strongly the first alignment prefers the diagonal. */
    private static final double TENSION = 4;

    private final Model3Parameters model;
    private final IndexedSentencePair pair;
    private final PlacementScorer placements;
    private final boolean chained;
    /** The factors that depend on one link alone: translation, and distortion unless it is chained. */
    private final double[] weights;

    private final int[] producers;
    private final int[] fertilities;
    /** For each producer, the ratio of its fertility factors if it gains a word, and if it loses one. */
    private final double[] gains;

    private final double[] losses;

    /** Receives neighbours, with the ratio of each one's probability to the alignment's. */
    public interface Neighbours {
        void move(int position, int producer, double ratio);

        void swap(int position, int other, double ratio);
    }

    /**
     * Starts on a pair that the model {@linkplain Model3Parameters#admits admits}.
     *
     * @param table the model's distortions, or chained ones that stand in for its chained ones
     * @param start the first alignment, mended where it exceeds a fertility; if it is empty, a likely one is guessed
     */
    public HillClimber(Model3Parameters model, PlacementTable table, IndexedSentencePair pair, int[] start) {
        this.model = model;
        this.pair = pair;
        chained = table.chained();
        weights = pair.translationProbabilities();
        producers = new int[pair.source().length];
        fertilities = new int[pair.target().length + 1];
        gains = new double[fertilities.length];
        losses = new double[fertilities.length];
        placements = new PlacementScorer(table, pair.source(), pair.target());
        for (int position = 0; position < producers.length; position++) {
            producers[position] =
                    start.length > 0 && hasRoom(start[position]) ? start[position] : likelyProducer(position);
            fertilities[producers[position]]++;
            for (int producer = 1; !chained && producer < fertilities.length; producer++) {
                weights[pair.link(position, producer)] *=
                        model.distortions().probability(position + 1, producer, true, producers.length);
            }
        }
        for (int producer = 0; producer < fertilities.length; producer++) {
            changeFertility(producer, 0);
        }
    }

    /** The current alignment, as in {@link ScoredAlignment}. */
    public int[] producers() {
        return producers.clone();
    }

    /** How many words a producer has in the current alignment. */
    public int fertility(int producer) {
        return fertilities[producer];
    }

    /** Climbs until no neighbour is better. */
    public void climb() {
        Step step;
        do {
            step = new Step();
            forEachNeighbour(step);
        } while (step.take());
    }

    /** Visits each possible neighbour of the current alignment once. */
    public void forEachNeighbour(Neighbours neighbours) {
        if (chained) {
            placements.setAlignment(producers);
        }
        for (int position = 0; position < producers.length; position++) {
            int old = producers[position];
            int row = pair.link(position, 0);
            double unlinked = 1 / weights[row + old];
            for (int producer = 0; producer < fertilities.length; producer++) {
                double ratio = weights[row + producer] * unlinked * losses[old] * gains[producer];
                if (producer != old && ratio > (chained ? MIN_CHAINED_RATIO : 0)) {
                    ratio *= chained ? chainedRatio(position, position, producer) : 1;
                    neighbours.move(position, producer, ratio);
                }
            }
            for (int other = position + 1; other < producers.length; other++) {
                int producer = producers[other];
                double ratio = weights[row + producer]
                        * unlinked
                        * weights[pair.link(other, old)]
                        / weights[pair.link(other, producer)];
                if (producer != old && ratio > (chained ? MIN_CHAINED_RATIO : 0)) {
                    ratio *= chained ? chainedRatio(position, other, producer) : 1;
                    neighbours.swap(position, other, ratio);
                }
            }
        }
    }

    /** The best producer with room for one more word, by translation probability and nearness to the diagonal. */
    private int likelyProducer(int position) {
        int best = ScoredAlignment.NULL;
        double bestScore = hasRoom(best) ? weights[pair.link(position, best)] * model.p1() : -1;
        double diagonal = (position + 0.5) / producers.length;
        for (int producer = 1; producer < fertilities.length; producer++) {
            double weight = weights[pair.link(position, producer)];
            if (weight > bestScore && hasRoom(producer)) {
                double distance = 1 + TENSION * Math.abs((producer - 0.5) / pair.target().length - diagonal);
                double score = weight / (distance * distance);
                if (score > bestScore) {
                    best = producer;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private boolean hasRoom(int producer) {
        return fertilities[producer]
                < (producer == ScoredAlignment.NULL
                        ? producers.length / 2
                        : model.fertilities().maxFertility());
    }

    /** The ratio of the chained distortions after a swap of two words or, if they are the same, a move. */
    private double chainedRatio(int position, int other, int producer) {
        return StrictMath.exp(placements.tryNeighbour(position, other, producers[position], producer));
    }

    private void changeFertility(int producer, int change) {
        fertilities[producer] += change;
        int fertility = fertilities[producer];
        double factor = fertilityFactor(fertility, producer);
        gains[producer] = fertilityFactor(fertility + 1, producer) / factor;
        losses[producer] = fertility == 0 ? 0 : fertilityFactor(fertility - 1, producer) / factor;
    }

    private double fertilityFactor(int fertility, int producer) {
        return producer == ScoredAlignment.NULL
                ? model.nullFertility(fertility, producers.length)
                : model.fertilityFactor(fertility, pair.word(producer));
    }

    /** Remembers the way to the best neighbour. */
    private final class Step implements Neighbours {
        private double best = MIN_IMPROVEMENT;
        private boolean isSwap;
        private int position;
        private int destination;

        @Override
        public void move(int position, int producer, double ratio) {
            consider(false, position, producer, ratio);
        }

        @Override
        public void swap(int position, int other, double ratio) {
            consider(true, position, other, ratio);
        }

        private void consider(boolean isSwap, int position, int destination, double ratio) {
            if (ratio > best) {
                best = ratio;
                this.isSwap = isSwap;
                this.position = position;
                this.destination = destination;
            }
        }

        /** Goes to the best neighbour; false if none is better. */
        boolean take() {
            if (best <= MIN_IMPROVEMENT) {
                return false;
            }
            int old = producers[position];
            if (isSwap) {
                producers[position] = producers[destination];
                producers[destination] = old;
            } else {
                producers[position] = destination;
                changeFertility(old, -1);
                changeFertility(destination, 1);
            }
            return true;
        }
    }
}

package bravo.mt.ibm.model3;

import bravo.mt.ibm.table.Distributions;

/**
 * Link posteriors over an alignment (the <em>centre</em>) and its neighbours. A neighbour's weight is its probability
 * divided by the centre's. It differs in one or two links, so only those are summed, and the centre's links get the
 * remaining weight.
 */
public final class LinkWeights implements HillClimber.Neighbours {
    private final IndexedSentencePair pair;
    private final int[] centre;
    /** The weight of the neighbours that have each link which the centre lacks. */
    private final double[] links;

    private double total = 1;

    public LinkWeights(IndexedSentencePair pair, int[] centre) {
        this.pair = pair;
        this.centre = centre;
        links = new double[pair.cells().length];
    }

    @Override
    public void move(int position, int producer, double ratio) {
        total += ratio;
        links[pair.link(position, producer)] += ratio;
    }

    @Override
    public void swap(int position, int other, double ratio) {
        total += ratio;
        links[pair.link(position, centre[other])] += ratio;
        links[pair.link(other, centre[position])] += ratio;
    }

    /** The weight of the centre and all neighbours received. */
    public double total() {
        return total;
    }

    /** Each link's share of that weight. */
    public double[] posteriors() {
        double[] posteriors = links.clone();
        for (int position = 0; position < centre.length; position++) {
            int row = pair.link(position, 0);
            int end = pair.link(position + 1, 0);
            posteriors[row + centre[position]] = total - Distributions.sum(links, row, end);
            Distributions.normalize(posteriors, row, end, 0);
        }
        return posteriors;
    }
}

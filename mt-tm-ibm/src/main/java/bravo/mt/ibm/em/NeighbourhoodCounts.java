package bravo.mt.ibm.em;

import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.HillClimber;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.model3.LinkWeights;
import bravo.mt.ibm.model3.PlacementScorer;
import bravo.mt.ibm.model3.ScoredAlignment;
import bravo.mt.ibm.table.DistortionTable;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The expected counts of one pair, summed over an alignment (the <em>centre</em>) and its neighbours by a move or a
 * swap. As in {@link LinkWeights}, only what a neighbour changes is summed, and the centre gets the remaining weight.
 */
final class NeighbourhoodCounts implements HillClimber.Neighbours {
    /** A neighbour with less weight than this is left out of the counts of relative (chained) distortions. */
    private static final double NEGLIGIBLE = 1e-7;

    private final FertilityModel model;
    private final IndexedSentencePair pair;
    private final HillClimber climber;
    private final int[] centre;
    private final PlacementScorer placements;
    private final LinkWeights links;
    /** The weight of the neighbours in which each producer has one word more, and one fewer. */
    private final double[] more;

    private final double[] fewer;
    /**
     * For each producer, the weight of the neighbours in which its distortion cells differ from the centre's. The lists
     * below hold those cells and weights.
     */
    private final double[] displaced;

    private final IntArrayList chainedCells = new IntArrayList();
    private final DoubleArrayList chainedWeights = new DoubleArrayList();

    NeighbourhoodCounts(FertilityModel model, IndexedSentencePair pair, HillClimber climber) {
        this.model = model;
        this.pair = pair;
        this.climber = climber;
        centre = climber.producers();
        placements = new PlacementScorer(model.placements(), pair.source(), pair.target());
        links = new LinkWeights(pair, centre);
        more = new double[pair.target().length + 1];
        fewer = new double[more.length];
        displaced = new double[more.length];
    }

    /** Adds the counts, once. */
    void count(ShardCounts counts) {
        double logCentre = placements.setAlignment(centre)
                + model.parameters().logProduction(pair.source(), pair.target(), centre);
        climber.forEachNeighbour(this);
        double[] posteriors = links.posteriors();
        counts.addTranslations(pair, posteriors);
        countFertilities(counts);
        if (model.placements().chained()) {
            countChained(counts.of(CountTable.DISTORTION));
        } else {
            countIndependent(posteriors, counts.of(CountTable.DISTORTION));
        }
        counts.addLogLikelihood(logCentre + StrictMath.log(links.total()));
    }

    @Override
    public void move(int position, int producer, double ratio) {
        links.move(position, producer, ratio);
        more[producer] += ratio;
        fewer[centre[position]] += ratio;
        addChained(position, position, producer, ratio);
    }

    @Override
    public void swap(int position, int other, double ratio) {
        links.swap(position, other, ratio);
        addChained(position, other, centre[other], ratio);
    }

    private void addChained(int position, int other, int producer, double weight) {
        if (model.placements().chained() && weight > NEGLIGIBLE) {
            placements.tryNeighbour(position, other, centre[position], producer);
            placements.forEachChange(changed -> displaced[changed] += weight, cell -> {
                chainedCells.add(cell);
                chainedWeights.add(weight);
            });
        }
    }

    private void countFertilities(ShardCounts counts) {
        double total = links.total();
        ShardCounts.Additions additions = counts.of(CountTable.FERTILITY);
        for (int producer = 1; producer < more.length; producer++) {
            // A fertility out of range has no weight, so its cell is never touched.
            int cell = model.parameters().fertilities().cell(climber.fertility(producer), pair.word(producer));
            additions.add(cell - 1, fewer[producer] / total);
            additions.add(cell, 1 - (fewer[producer] + more[producer]) / total);
            additions.add(cell + 1, more[producer] / total);
        }
        double change = (more[ScoredAlignment.NULL] - fewer[ScoredAlignment.NULL]) / total;
        counts.addNullWords(climber.fertility(ScoredAlignment.NULL) + change, centre.length);
    }

    private void countChained(ShardCounts.Additions additions) {
        for (int each = 0; each < chainedCells.size(); each++) {
            additions.add(chainedCells.getInt(each), chainedWeights.getDouble(each) / links.total());
        }
        for (int producer = 1; producer < more.length; producer++) {
            double kept = 1 - displaced[producer] / links.total();
            placements.forEachOf(producer, cell -> additions.add(cell, kept));
        }
    }

    private void countIndependent(double[] posteriors, ShardCounts.Additions additions) {
        DistortionTable table = model.parameters().distortions();
        for (int position = 0; position < centre.length; position++) {
            for (int producer = 1; producer < more.length; producer++) {
                int cell = table.cell(position + 1, producer, true, centre.length);
                additions.add(cell, posteriors[pair.link(position, producer)]);
            }
        }
    }
}

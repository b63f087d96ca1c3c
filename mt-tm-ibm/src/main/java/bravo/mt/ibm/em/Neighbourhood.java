package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.Alignment;
import bravo.mt.ibm.model3.HillClimber;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.Placements;
import bravo.mt.ibm.model3.SentencePair;
import bravo.mt.ibm.table.Distributions;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The expected counts of one pair over an alignment, the centre, and its neighbours. The centre weighs 1. A neighbour
 * differs from it in one or two links, so only differences are summed, and the centre's links get the rest.
 */
final class Neighbourhood implements HillClimber.Neighbours {
    /** The weight below which a neighbour's chained placements are not worth finding. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Model3Parameters model;
    private final SentencePair pair;
    private final HillClimber climber;
    private final int[] centre;
    private final Placements placements;
    /** The weight of the neighbours that have each link which the centre lacks. */
    private final double[] links;
    /** The weight of the neighbours in which each producer has one word more, and one fewer. */
    private final double[] more;

    private final double[] fewer;
    private final IntArrayList chainedCells = new IntArrayList();
    private final DoubleArrayList chainedWeights = new DoubleArrayList();
    private double total = 1;

    Neighbourhood(Model3Parameters model, SentencePair pair, HillClimber climber) {
        this.model = model;
        this.pair = pair;
        this.climber = climber;
        centre = climber.producers();
        placements = new Placements(model.distortions(), centre.length, pair.target().length);
        links = new double[pair.cells().length];
        more = new double[pair.target().length + 1];
        fewer = new double[more.length];
    }

    /** Adds the counts, once. */
    void count(ShardCounts counts) {
        addChained(0, centre[0], 0, centre[0], 1);
        climber.forEachNeighbour(this);
        for (int position = 0; position < centre.length; position++) {
            int row = pair.link(position, 0);
            links[row + centre[position]] = total - Distributions.sum(links, row, row + more.length);
            Distributions.normalize(links, row, row + more.length, 0);
        }
        counts.addTranslations(pair, links);
        countFertilities(counts);
        countPlacements(counts.of(Table.DISTORTION));
        counts.addLogLikelihood(model.logProbability(pair.source(), pair.target(), centre) + StrictMath.log(total));
    }

    @Override
    public void move(int position, int producer, double ratio) {
        total += ratio;
        links[pair.link(position, producer)] += ratio;
        more[producer] += ratio;
        fewer[centre[position]] += ratio;
        addChained(position, producer, position, producer, ratio);
    }

    @Override
    public void swap(int position, int other, double ratio) {
        total += ratio;
        links[pair.link(position, centre[other])] += ratio;
        links[pair.link(other, centre[position])] += ratio;
        addChained(position, centre[other], other, centre[position], ratio);
    }

    /** One changed link can change any chained placement, so these are listed for the whole neighbour. */
    private void addChained(int position, int producer, int other, int otherProducer, double weight) {
        if (model.distortions().chained() && weight > NEGLIGIBLE) {
            int[] neighbour = centre.clone();
            neighbour[position] = producer;
            neighbour[other] = otherProducer;
            placements.forEach(neighbour, cell -> {
                chainedCells.add(cell);
                chainedWeights.add(weight);
            });
        }
    }

    private void countFertilities(ShardCounts counts) {
        ShardCounts.Additions additions = counts.of(Table.FERTILITY);
        for (int producer = 1; producer < more.length; producer++) {
            // A fertility out of range has no weight, so its cell is never touched.
            int cell = model.fertilities().cell(climber.fertility(producer), pair.word(producer));
            additions.add(cell - 1, fewer[producer] / total);
            additions.add(cell, 1 - (fewer[producer] + more[producer]) / total);
            additions.add(cell + 1, more[producer] / total);
        }
        double change = (more[Alignment.NULL] - fewer[Alignment.NULL]) / total;
        counts.addNullWords(climber.fertility(Alignment.NULL) + change, centre.length);
    }

    private void countPlacements(ShardCounts.Additions additions) {
        if (model.distortions().chained()) {
            for (int each = 0; each < chainedCells.size(); each++) {
                additions.add(chainedCells.getInt(each), chainedWeights.getDouble(each) / total);
            }
            return;
        }
        for (int position = 0; position < centre.length; position++) {
            for (int producer = 1; producer < more.length; producer++) {
                int cell = model.distortions().cell(position + 1, producer, true, centre.length);
                additions.add(cell, links[pair.link(position, producer)]);
            }
        }
    }
}

package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import java.util.ArrayList;
import java.util.List;

/**
 * Cube pruning. A cube's rows are the hypotheses of a bundle and its columns the options of a group, both best first.
 * Its cells wait in one queue with those of all cubes that lead to the same stack, and are scored only when they leave
 * it: a corner waits with a forecast, and any other cell with what its neighbour turned out to score.
 */
final class CubeSearch extends BeamSearch {
    /** How much of what a cell scored beyond its forecast is expected of its neighbours too. */
    private static final double CARRY = 0.7;

    private record Cube(HypothesisBundles bundles, int firstRow, OptionGroup group, double future, int distance) {}

    private final CubeDecoder settings;
    private final JumpCostRegression jumps = new JumpCostRegression();
    private final CellQueue cells = new CellQueue();

    /** For each number of words covered, the cubes that lead there, and the best forecast among them. */
    private final List<List<Cube>> waiting = new ArrayList<>();

    private final double[] bestCorners;

    /** The bundles of the stack in hand. */
    private HypothesisBundles bundles;

    CubeSearch(CubeDecoder settings, Chart chart, int count) {
        super(chart, count, settings.distortionLimit(), settings.insertions());
        this.settings = settings;
        bestCorners = new double[chart.length() + 1];
        for (int covered = 0; covered <= chart.length(); covered++) {
            waiting.add(new ArrayList<>());
            bestCorners[covered] = Double.NEGATIVE_INFINITY;
        }
        bundles = new HypothesisBundles(newStack(1, 0), lattice, chart.options());
    }

    @Override
    HypothesisStack stackOf(int covered) {
        return fill(waiting.set(covered, List.of()));
    }

    @Override
    void coverMore(HypothesisStack stack, int covered) {
        bundles = new HypothesisBundles(stack, lattice, chart.options());
        for (int bundle = 0; bundle < bundles.count(); bundle++) {
            considerGroups(stack, bundles.first(bundle), covered);
        }
    }

    @Override
    void consider(HypothesisStack stack, int hypothesis, OptionGroup group, int covered) {
        double future = futureCosts.of(extended);
        int distance = JumpDistance.distance(
                bundles.end(hypothesis),
                coverage.firstGap(),
                group.start(),
                group.start() + group.width(),
                extended.firstGap());
        double corner = stack.score(hypothesis) + future + group.estimate(0) + jumps.of(distance);
        if (corner >= bestCorners[covered] - settings.threshold()) {
            bestCorners[covered] = Math.max(bestCorners[covered], corner);
            waiting.get(covered).add(new Cube(bundles, hypothesis, group, future, distance));
        }
    }

    @Override
    HypothesisStack afterInsertion(HypothesisStack stack) {
        HypothesisBundles rows = new HypothesisBundles(stack, lattice, chart.options());
        List<Cube> cubes = new ArrayList<>();
        for (int bundle = 0; bundle < rows.count(); bundle++) {
            stack.readCoverage(rows.first(bundle), coverage);
            cubes.add(new Cube(rows, rows.first(bundle), groups.insertions(), futureCosts.of(coverage), 0));
        }
        return fill(cubes);
    }

    private HypothesisStack fill(List<Cube> cubes) {
        cells.clear();
        for (int index = 0; index < cubes.size(); index++) {
            Cube cube = cubes.get(index);
            queue(cube, index, cube.firstRow, 0, jumps.of(cube.distance));
        }
        HypothesisStack stack = newStack(settings.popLimit(), settings.threshold());
        for (int pops = 0; pops < settings.popLimit() && !cells.isEmpty() && stack.admits(cells.promise()); pops++) {
            pop(cubes, stack);
        }
        jumps.update();
        return stack;
    }

    /** Scores the first cell, and queues its neighbours. Only the first column leads down, so no cell comes twice. */
    private void pop(List<Cube> cubes, HypothesisStack to) {
        int index = cells.cube();
        int row = cells.row();
        int column = cells.column();
        cells.remove();
        Cube cube = cubes.get(index);
        HypothesisStack from = cube.bundles.stack();
        from.readCoverage(row, coverage);
        extended.setToUnion(coverage, cube.group);
        double surprise = extend(from, row, cube.group.option(column), cube.future, to) - cube.group.estimate(column);
        double expected = jumps.of(cube.distance);
        if (!ImpossibleScores.includesPenalty(-Math.abs(surprise))) {
            jumps.observe(cube.distance, surprise);
            expected += CARRY * (surprise - expected);
        }
        if (column + 1 < cube.group.count()) {
            queue(cube, index, row, column + 1, expected);
        }
        if (column == 0 && cube.bundles.next(row) != HypothesisBundles.NONE) {
            queue(cube, index, cube.bundles.next(row), 0, expected);
        }
    }

    private void queue(Cube cube, int index, int row, int column, double surprise) {
        double promise = cube.bundles.stack().score(row) + cube.future + cube.group.estimate(column) + surprise;
        cells.add(promise, index, row, column);
    }
}

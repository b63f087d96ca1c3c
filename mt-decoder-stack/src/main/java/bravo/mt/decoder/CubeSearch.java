package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import java.util.ArrayList;
import java.util.List;

/**
 * Cube pruning (Huang and Chiang 2007). A cube's rows are the hypotheses of a bundle and its columns the options of a
 * group, both best first. The cells of all cubes that lead to one stack share a priority queue, and are scored in full
 * only when they are popped.
 *
 * <p>A cell's priority is hypothesis score + future cost + option estimate + predicted residual, where a
 * <em>residual</em> is an option's real score minus its estimate. A corner's residual is predicted from its jump
 * distance; any other cell's also from the real residual of the neighbour that queued it.
 */
final class CubeSearch extends BeamSearch {
    /**
     * The weight of a cell's real residual, against the one predicted from jump distance, in its neighbours' priority.
     */
    private static final double RESIDUAL_WEIGHT = 0.7;

    private record Cube(HypothesisBundles bundles, int firstRow, OptionGroup group, double future, int distance) {}

    private final CubeDecoder settings;
    private final JumpCostRegression jumps = new JumpCostRegression();
    private final CellQueue cells = new CellQueue();

    /** For each number of words covered, the cubes that lead there, and the highest priority of their corners. */
    private final List<List<Cube>> waiting = new ArrayList<>();

    private final double[] bestCorners;

    /** The bundles of the stack that is being extended. */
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
    HypothesisStack takeStack(int covered) {
        return fill(waiting.set(covered, List.of()));
    }

    @Override
    void extendStack(HypothesisStack stack, int covered) {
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
        for (int pops = 0; pops < settings.popLimit() && !cells.isEmpty() && stack.admits(cells.priority()); pops++) {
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
        double residual = extend(from, row, cube.group.option(column), cube.future, to) - cube.group.estimate(column);
        double expected = jumps.of(cube.distance);
        if (!ImpossibleScores.includesPenalty(-Math.abs(residual))) {
            jumps.observe(cube.distance, residual);
            expected += RESIDUAL_WEIGHT * (residual - expected);
        }
        if (column + 1 < cube.group.count()) {
            queue(cube, index, row, column + 1, expected);
        }
        if (column == 0 && cube.bundles.next(row) != HypothesisBundles.NONE) {
            queue(cube, index, cube.bundles.next(row), 0, expected);
        }
    }

    private void queue(Cube cube, int index, int row, int column, double residual) {
        double priority = cube.bundles.stack().score(row) + cube.future + cube.group.estimate(column) + residual;
        cells.add(priority, index, row, column);
    }
}

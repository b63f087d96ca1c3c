package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import bravo.mt.shield.quantity.InputConstraints;
import java.util.List;

/** A chart that also tells a decoder which positions must keep their order. */
record ConstrainedChart(Chart chart, InputConstraints constraints) implements Chart {
    @Override
    public int length() {
        return chart.length();
    }

    @Override
    public List<Option> options() {
        return chart.options();
    }

    @Override
    public int[] start() {
        return chart.start();
    }

    @Override
    public double estimate(int option) {
        return chart.estimate(option);
    }

    @Override
    public double extend(int option, int[] state) {
        return chart.extend(option, state);
    }

    @Override
    public double finish(int[] state) {
        return chart.finish(state);
    }

    @Override
    public boolean isTied(int position) {
        return constraints.isTied(position);
    }

    @Override
    public boolean isWall(int position) {
        return constraints.isWall(position);
    }
}

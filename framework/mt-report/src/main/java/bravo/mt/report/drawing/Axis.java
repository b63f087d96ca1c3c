package bravo.mt.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A scale from one round number to another, in round steps. */
public record Axis(double low, double high, double step) {
    private static final int STEPS = 4;

    public static Axis over(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double least = range.getCount() == 0 ? 0 : range.getMin();
        double span = range.getMax() - least > 1e-6 ? range.getMax() - least : Math.max(1, Math.abs(least) / 10);
        double power = Math.pow(10, Math.floor(Math.log10(span / STEPS)));
        double step = DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(each -> each * (STEPS + 1) >= span)
                .findFirst()
                .orElse(10 * power);
        return new Axis(Math.floor(least / step) * step, Math.ceil((least + span) / step) * step, step);
    }

    /** Where a value stands, from 0 to 1. */
    public double share(double value) {
        return (value - low) / (high - low);
    }

    public List<Double> ticks() {
        return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
                .mapToObj(count -> count * step)
                .toList();
    }

    public String label(double tick) {
        return Html.fill("%,." + Math.max(0, (int) -Math.floor(Math.log10(step))) + "f", tick);
    }
}

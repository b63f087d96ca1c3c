package bravo.mt.cli.shell;

import bravo.mt.api.Job;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;

/** Shows how far a task is and how long it will take: as a bar on a terminal, and as a line now and then elsewhere. */
final class ProgressMeter implements Job.Progress {
    private static final int BAR = 20;
    private static final int TASK_WIDTH = 36;

    private final String task;
    private final long total;
    private final StatusOutput status;
    private final long interval;
    private final long started = System.nanoTime();
    private final LongAdder done = new LongAdder();
    private final AtomicLong shown = new AtomicLong(started);

    ProgressMeter(String task, long total, StatusOutput status) {
        this.task = task;
        this.total = total;
        this.status = status;
        interval = (status.isTerminal() ? Duration.ofMillis(200) : Duration.ofSeconds(10)).toNanos();
    }

    @Override
    public void advance(long units) {
        done.add(units);
        long now = System.nanoTime();
        long last = shown.get();
        if (now - last >= interval && shown.compareAndSet(last, now)) {
            show(done.sum(), (now - started) / 1e9);
        }
    }

    @Override
    public void close() {
        if (status.isTerminal()) {
            status.redraw("");
        }
    }

    private void show(long units, double seconds) {
        String figures = String.format(Locale.ROOT, "%,d after %s", units, clock(seconds));
        String bar = "";
        if (total > 0 && units > 0) {
            double share = Math.min(1, (double) units / total);
            figures = (int) (100 * share) + "%, " + clock(seconds / share - seconds) + " left";
            bar = "█".repeat((int) (BAR * share)) + "░".repeat(BAR - (int) (BAR * share)) + " ";
        }
        if (status.isTerminal()) {
            status.redraw(task.substring(0, Math.min(task.length(), TASK_WIDTH)) + " " + bar + figures);
        } else {
            status.line(task + ": " + figures);
        }
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}

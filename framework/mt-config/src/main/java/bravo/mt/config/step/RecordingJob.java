package bravo.mt.config.step;

import bravo.mt.api.Job;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;

/** Passes everything on to another job, and keeps what belongs in a step's log. */
final class RecordingJob implements Job {
    private final Job job;
    private final long started = System.nanoTime();
    private final List<StepLog.Round> rounds = new CopyOnWriteArrayList<>();

    RecordingJob(Job job) {
        this.job = job;
    }

    @Override
    public int threads() {
        return job.threads();
    }

    @Override
    public Progress start(String task, long total) {
        return job.start(task, total);
    }

    @Override
    public void note(String message) {
        job.note(message);
    }

    @Override
    public void warn(String message) {
        job.warn(message);
    }

    @Override
    public void round(String model, int round, double perplexity) {
        add(new StepLog.Round(model, round, "perplexity", perplexity));
        job.round(model, round, perplexity);
    }

    void add(StepLog.Round round) {
        rounds.add(round);
    }

    StepLog finish(String step) {
        double seconds = (System.nanoTime() - started) / 1e9;
        job.note(String.format(Locale.ROOT, "%s: done in %.1f s", step, seconds));
        return new StepLog(step, seconds, rounds);
    }
}

package bravo.mt.cli.shell;

import bravo.mt.api.Job;

/** A job that reports to standard error. */
record ConsoleJob(int threads, Status status) implements Job {
    @Override
    public Progress start(String task, long total) {
        return new Meter(task, total, status);
    }

    @Override
    public void note(String message) {
        status.line(message);
    }
}

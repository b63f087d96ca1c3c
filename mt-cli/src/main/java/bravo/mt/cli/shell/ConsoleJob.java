package bravo.mt.cli.shell;

import bravo.mt.api.Job;

/** A job that reports to standard error. */
record ConsoleJob(int threads, StatusOutput status) implements Job {
    @Override
    public Progress start(String task, long total) {
        return new ProgressMeter(task, total, status);
    }

    @Override
    public void note(String message) {
        status.line(message);
    }
}

package bravo.mt.config.step;

import bravo.mt.api.Job;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.StoredLists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How long a step took, and how good its models were after each round of training. */
public record StepLog(String name, double seconds, List<Round> rounds) {
    private static final StoredFormat FORMAT = new StoredFormat("step-log", 1);

    /** One round of one model, and its value by some measure, such as perplexity. */
    public record Round(String model, int number, String measure, double value) {
        /** Adds this round to the log of the step that a job belongs to, if it belongs to one. */
        public void recordIn(Job job) {
            if (job instanceof RecordingJob recording) {
                recording.add(this);
            }
        }

        private void write(StoredOutput out) throws IOException {
            out.writeString(model);
            out.writeInt(number);
            out.writeString(measure);
            out.writeDouble(value);
        }

        private static Round read(StoredInput in) throws IOException {
            return new Round(in.readString(), in.readInt(), in.readString(), in.readDouble());
        }
    }

    public void write(StoredOutput out) throws IOException {
        out.writeString(name);
        out.writeDouble(seconds);
        StoredLists.write(rounds, out, Round::write);
    }

    public static StepLog read(StoredInput in) throws IOException {
        return new StepLog(in.readString(), in.readDouble(), StoredLists.read(in, Round::read));
    }

    void save(Path file) throws IOException {
        FORMAT.write(file, this::write);
    }

    static StepLog load(Path file) throws IOException {
        return FORMAT.read(file, StepLog::read);
    }
}

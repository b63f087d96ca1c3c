package bravo.mt.pipeline.step;

import bravo.mt.support.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How long a step took, and the perplexity after each of its rounds of training. */
public record StepLog(String name, double seconds, List<Round> rounds) {
    private static final StoredFormat FORMAT = new StoredFormat("step-log", 1);

    /** One round, counted from 1, of one model. */
    public record Round(String model, int number, double perplexity) {}

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeString(name);
            out.writeDouble(seconds);
            out.writeInt(rounds.size());
            for (Round round : rounds) {
                out.writeString(round.model());
                out.writeInt(round.number());
                out.writeDouble(round.perplexity());
            }
        });
    }

    static StepLog read(Path file) throws IOException {
        return FORMAT.read(file, in -> {
            StepLog log = new StepLog(in.readString(), in.readDouble(), new ArrayList<>());
            for (int left = in.readInt(); left > 0; left--) {
                log.rounds.add(new Round(in.readString(), in.readInt(), in.readDouble()));
            }
            return log;
        });
    }
}

package bravo.mt.glossary.engine;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.glossary.guide.Locutions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A source word or locution with its translations, as the engine stores it. Probabilities are logarithms.
 *
 * @param locutionLogProbability the probability that its words, where they stand together, are translated as one
 * @param senses its translations, most probable first
 */
record SourceEntry(Locution source, double locutionLogProbability, List<Sense> senses) {
    private static final StoredFormat FORMAT = new StoredFormat("glossary", 1);
    private static final String FILE = "glossary.bin";

    /**
     * A translation e of the source f.
     *
     * @param direct P(e | f)
     * @param inverse P(f | e)
     */
    record Sense(Locution target, double direct, double inverse) {}

    /** This entry without locutions on either side, if that leaves anything. */
    Stream<SourceEntry> wordForWord() {
        List<Sense> single = senses.stream()
                .filter(sense -> sense.target.words().size() <= 1)
                .toList();
        return source.words().size() > 1 || single.isEmpty()
                ? Stream.empty()
                : Stream.of(new SourceEntry(source, locutionLogProbability, single));
    }

    static void write(List<SourceEntry> entries, Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(entries.size());
            for (SourceEntry entry : entries) {
                Locutions.write(entry.source, out);
                out.writeDouble(entry.locutionLogProbability);
                out.writeInt(entry.senses.size());
                for (Sense sense : entry.senses) {
                    Locutions.write(sense.target, out);
                    out.writeDouble(sense.direct);
                    out.writeDouble(sense.inverse);
                }
            }
        });
    }

    static List<SourceEntry> read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            List<SourceEntry> entries = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                Locution source = Locutions.read(in);
                double unity = in.readDouble();
                List<Sense> senses = new ArrayList<>();
                for (int more = in.readInt(); more > 0; more--) {
                    senses.add(new Sense(Locutions.read(in), in.readDouble(), in.readDouble()));
                }
                entries.add(new SourceEntry(source, unity, senses));
            }
            return entries;
        });
    }
}

package bravo.mt.corpus.format;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;

/** Pairs in files. Each pass reads the files anew; only the first reports what it skips. */
public final class StoredCorpus implements Pairs {
    private final List<CorpusPart> parts;
    private final LanguagePair languages;
    private final AtomicReference<Job> nextJob;

    StoredCorpus(List<CorpusPart> parts, LanguagePair languages, Job job) {
        this.parts = parts;
        this.languages = languages;
        this.nextJob = new AtomicReference<>(job);
    }

    /** The languages asked for, or else those that the files name. */
    public LanguagePair languages() {
        return languages;
    }

    /** The files that are read, in order. */
    public List<InputFile> files() {
        return parts.stream().flatMap(part -> part.files().stream()).toList();
    }

    @Override
    public void forEach(Action action) throws IOException {
        Pass pass = new Pass(action, nextJob.getAndSet(Job.silent(1)));
        for (CorpusPart part : parts) {
            pass.read(part);
        }
        pass.report();
    }

    private final class Pass {
        private final Action action;
        private final Job job;
        private final Map<String, Long> skipped = new TreeMap<>();
        private final List<String> foreignFiles = new ArrayList<>();
        private final Set<String> foreignLanguages = new TreeSet<>();
        private long pairs;

        Pass(Action action, Job job) {
            this.action = action;
            this.job = job;
        }

        void read(CorpusPart part) throws IOException {
            String name = part.name();
            part.format().read(new CorpusInput() {
                @Override
                public List<InputFile> files() {
                    return part.files();
                }

                @Override
                public LanguagePair languages() {
                    return languages;
                }

                @Override
                public void add(String source, String target, long line) throws IOException {
                    pairs++;
                    action.accept(new TextPair(composed(source), composed(target), name, line));
                }

                @Override
                public void skip(String reason) {
                    skipped.merge(reason, 1L, Long::sum);
                }

                @Override
                public void hasOnly(Collection<String> present) {
                    foreignFiles.add(name);
                    foreignLanguages.addAll(present);
                }

                @Override
                public void warn(String message) {
                    job.warn(name + ": " + message);
                }
            });
        }

        void report() {
            if (!foreignFiles.isEmpty()) {
                String more = foreignFiles.size() > 1 ? " and " + (foreignFiles.size() - 1) + " more" : "";
                String message = "there are no pairs of " + languages.source() + " and " + languages.target() + " in "
                        + foreignFiles.get(0) + more + "; the languages there are "
                        + String.join(", ", foreignLanguages);
                if (pairs == 0) {
                    throw new BadInputException(message + "; choose two with --from and --to");
                }
                job.warn(message);
            }
            if (!skipped.isEmpty()) {
                StringJoiner counts = new StringJoiner(", ");
                skipped.forEach((reason, count) -> counts.add(String.format(Locale.ROOT, "%,d %s", count, reason)));
                job.note(String.format(Locale.ROOT, "pairs read: %,d; entries skipped: %s", pairs, counts));
            } else if (pairs == 0 && !parts.isEmpty()) {
                job.note("there are no pairs in " + parts.get(0).name()
                        + (parts.size() > 1 ? " or the other files" : ""));
            }
        }
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }
}

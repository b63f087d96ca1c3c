package bravo.mt.glossary.engine;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.glossary.aligned.AlignedMethod;
import bravo.mt.glossary.guide.GuideWordForest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The translator that Brown et al. (1988) outline. A glossary method finds the entries, and their probabilities are
 * then estimated from how often the aligned corpus uses each.
 */
@Plugin(name = "glossary", description = "Translates fixed locutions, with gaps, and chooses by guide words (1988)")
public record GlossaryEngineTrainer(
        @Setting("How the glossary is drawn from the corpus")
        GlossaryMethod method,

        @Setting("Whether entries may have several words on a side")
        boolean locutions,

        @Setting("Whether decision trees over the sentence choose among translations")
        boolean guideWords,

        @Setting(value = "The most translations tried for a word or locution", min = 1, max = MAX_TRANSLATIONS)
        int limit)
        implements EngineTrainer {
    /** The most translations that are stored for a word or locution. */
    private static final int MAX_TRANSLATIONS = 40;

    public GlossaryEngineTrainer() {
        this(new AlignedMethod(), true, true, 15);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        List<GlossaryEntry> entries = method.extract(corpus, () -> alignment, job).stream()
                .filter(this::admits)
                .toList();
        EntryUseCounts counts = count(entries, corpus, alignment.over(corpus), job);
        SourceEntry.write(counts.sourceEntries(MAX_TRANSLATIONS), folder);
        GuideWordForest.grow(corpus.source(), guideWords ? counts.occurrences() : Map.of(), job)
                .write(folder);
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        List<SourceEntry> entries = SourceEntry.read(folder);
        return new GlossaryEngine(
                locutions
                        ? entries
                        : entries.stream().flatMap(SourceEntry::wordForWord).toList(),
                guideWords ? GuideWordForest.read(folder) : GuideWordForest.empty(),
                limit);
    }

    private boolean admits(GlossaryEntry entry) {
        int sources = entry.source().words().size();
        return sources > 0
                && (locutions || (sources == 1 && entry.target().words().size() <= 1));
    }

    private static EntryUseCounts count(List<GlossaryEntry> entries, Corpus corpus, CorpusAlignment links, Job job) {
        LocutionAligner aligner = new LocutionAligner(entries);
        EntryUseCounts counts = new EntryUseCounts(entries);
        try (Job.Progress progress = job.start("Aligning locutions", corpus.size())) {
            Parallel.stream(
                    IntStream.range(0, corpus.size()).iterator(),
                    job.threads(),
                    pair -> Map.entry(
                            pair,
                            aligner.uses(
                                    corpus.source().words(pair),
                                    corpus.target().words(pair),
                                    links.probabilities(pair))),
                    aligned -> {
                        aligned.getValue().forEach(use -> counts.add(aligned.getKey(), use));
                        progress.advance(1);
                    });
        }
        return counts;
    }
}

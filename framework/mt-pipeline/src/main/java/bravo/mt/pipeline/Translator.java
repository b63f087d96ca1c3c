package bravo.mt.pipeline;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.api.search.Translation;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.io.TextFile;
import bravo.mt.translator.complete.Completions;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A trained model, opened for translating. Lines are raw text, in and out. Safe for many threads, and meant to be
 * loaded once and shared; it needs no closing. What the user can mend is a {@link bravo.mt.api.BadInputException}.
 */
public final class Translator {
    private final Model model;
    private final Completions completions;

    private Translator(Model model) {
        this.model = model;
        completions = new Completions(model);
    }

    /** Opens a model folder, or the run folder that holds it. Any jars that it needs are in the plugin folders. */
    public static Translator load(Path folder, Path... pluginFolders) throws IOException {
        ModelFolder model = ModelFolder.at(folder);
        return new Translator(
                new Model(model, model.readSettings(new PluginCatalog(List.of(pluginFolders)), List.of())));
    }

    /**
     * A translator that shares this one's model, and uses a glossary's translations wherever its terms stand. The file
     * is TSV, CSV or TBX, and wins over any glossary that this translator has.
     */
    public Translator withGlossary(Path file) throws IOException {
        return new Translator(model.withGlossaries(List.of(new TextFile(file))));
    }

    /** The conflicts in the glossaries, and the rows that were left out; a line each. */
    public List<String> glossaryWarnings() {
        return model.glossaryWarnings();
    }

    /** The glossaries' entries that stand in a line, from left to right, with those that lose to a longer one. */
    public List<GlossaryMatch> glossaryMatches(String line) {
        return model.glossaryMatches(line);
    }

    /**
     * Adds a pair to the model's memory. It is on disk when this returns, and every translator that has the model open
     * uses it from its next line on.
     *
     * @return the pair's number, for {@link #remove}
     */
    public int add(String source, String target) throws IOException {
        return model.memory().add(source, target).number();
    }

    /** Removes the pair with a number from the model's memory. */
    public void remove(int number) throws IOException {
        model.memory().remove(List.of(number));
    }

    /** At most {@code count} pairs of the memory that are like a line by at least some percent, best first. */
    public List<MemoryMatch> memoryMatches(String line, int leastPercent, int count) throws IOException {
        return model.memory().fuzzy(line, leastPercent, count).stream()
                .map(match -> new MemoryMatch(
                        match.pair().number(),
                        match.pair().source(),
                        match.pair().target(),
                        match.percent()))
                .toList();
    }

    /** The best translation of a line. */
    public String translate(String line) {
        return model.translate(line, 1, false).get(0).text();
    }

    /** The best translation of each line, in their order. The job gives the threads, and hears of the progress. */
    public List<String> translate(List<String> lines, Job job) {
        List<String> sources = List.copyOf(lines);
        try (Job.Progress progress = job.start("translating", sources.size())) {
            return List.copyOf(Parallel.map(sources.size(), job.threads(), line -> {
                String translation = translate(sources.get(line));
                progress.advance(1);
                return translation;
            }));
        }
    }

    /** The best text to put after what has been typed of a line's translation, which may end inside a word. */
    public String complete(String line, String prefix) {
        return completions.complete(line, prefix);
    }

    /** At most {@code count} different translations of a line, best first, each with its parts and their scores. */
    public List<Translation> explain(String line, int count) {
        if (count < 1) {
            throw new IllegalArgumentException("count must be at least 1, not " + count);
        }
        return model.translate(line, count, true);
    }
}

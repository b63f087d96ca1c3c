package bravo.mt.corpus.format;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.YamlNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and writes sentence pairs in any {@link CorpusFormat}. */
public final class Corpora {
    private final CorpusFormats formats;
    private final CorpusFinder finder;
    private final Job job;

    /** Finds each file's format and encoding from its bytes. */
    public Corpora(PluginCatalog catalog, Job job) {
        this(catalog, List.of(), null, job);
    }

    /** Takes settings as {@code --set} does: {@code format=csv}, {@code format.columns=[2, 3]}. */
    public Corpora(PluginCatalog catalog, List<String> assignments, @Nullable Charset encoding, Job job) {
        this(catalog, SettingOverride.applyAll(assignments, YamlNode.Mapping.empty("--set")), encoding, job);
    }

    /** Takes settings whose one key, if any, is {@code format}. They apply to reading. */
    public Corpora(PluginCatalog catalog, YamlNode.Mapping settings, @Nullable Charset encoding, Job job) {
        this.formats = new CorpusFormats(catalog, settings);
        this.finder = new CorpusFinder(formats, encoding, job);
        this.job = job;
    }

    /** A file, the prefix of two parallel files, or a folder or zip of them. Unknown languages come from the files. */
    public StoredCorpus read(Path path, LanguagePair languages) throws IOException {
        return read(List.of(path), languages);
    }

    /** Several {@linkplain #read(Path, LanguagePair) paths}, one after another. */
    public StoredCorpus read(List<Path> paths, LanguagePair languages) throws IOException {
        List<CorpusPart> parts = new ArrayList<>();
        for (Path path : paths) {
            parts.addAll(finder.find(path, languages));
        }
        return new StoredCorpus(parts, LanguageChoice.complete(languages, parts), job);
    }

    /** Two files whose lines translate each other. */
    public StoredCorpus read(Path source, Path target, LanguagePair languages) throws IOException {
        CorpusPart part = new CorpusPart(formats.parallel(), List.of(finder.open(source), finder.open(target)));
        return new StoredCorpus(List.of(part), languages, job);
    }

    /**
     * Writes, whole or not at all, the format that a path's ending names, gzipped if {@code .gz} follows. A path with
     * no ending is the prefix of two parallel files, and so is one that ends in either language, less that ending.
     *
     * @return the files written
     */
    public List<Path> write(Pairs pairs, LanguagePair languages, Path path) throws IOException {
        return new CorpusWriter(formats, languages, job).write(pairs, path);
    }

    /** The files that writing to a path makes: the path itself, or one for each language. */
    public List<Path> filesFor(LanguagePair languages, Path path) {
        return new CorpusWriter(formats, languages, job).files(path);
    }

    /** Writes TSV to a stream, which stays open. If the pairs fail, nothing is written. */
    public void write(Pairs pairs, LanguagePair languages, Writer out) throws IOException {
        new CorpusWriter(formats, languages, job).write(formats.tsv(), pairs, out);
    }

    /** Likewise writes TMX. */
    public void writeTmx(Pairs pairs, LanguagePair languages, Writer out) throws IOException {
        new CorpusWriter(formats, languages, job)
                .write(formats.byEnding("pairs.tmx").orElseThrow(), pairs, out);
    }
}

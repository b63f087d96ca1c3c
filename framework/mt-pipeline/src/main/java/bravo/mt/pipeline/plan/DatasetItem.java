package bravo.mt.pipeline.plan;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.cluster.TextSource;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.corpus.format.StoredCorpus;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One item of a dataset.
 *
 * @param locations a corpus in any format, or a source and a target file
 * @param aligned whether two files go together line by line; if not, they are documents
 * @param format settings whose one key, if any, is {@code format}
 */
public record DatasetItem(
        List<DataLocation> locations,
        boolean aligned,
        YamlNode.Mapping format,
        @Nullable Charset encoding,
        PluginCatalog catalog) {

    RawBitext read(TranslationDirection languages, Job job) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (DataLocation location : locations) {
            paths.add(location.fetch(job));
        }
        if (paths.size() == 1) {
            return RawBitexts.of(open(paths.get(0), languages, job));
        }
        List<TextFile> files =
                paths.stream().map(path -> new TextFile(path, encoding)).toList();
        return aligned ? RawBitexts.parallel(files, job.threads()) : RawBitexts.documents(files, languages, job);
    }

    /** Refuses what can be seen to be wrong without reading the pairs: an unclear format, or a bad setting of it. */
    void check(TranslationDirection languages) throws IOException {
        if (locations.size() == 1 && locations.get(0) instanceof DataLocation.Local local) {
            open(local.path(), languages, Job.silent(1));
        }
    }

    /** The content, the settings and, for a corpus in some format, the formats' code and the names that choose one. */
    List<Object> inputs() {
        List<Object> inputs = new ArrayList<>(List.of(aligned, TreeWriter.json(settings())));
        for (DataLocation location : locations) {
            inputs.add(location.written());
            if (locations.size() == 1) {
                inputs.add(List.copyOf(catalog.plugins(CorpusFormat.class).values()));
                inputs.add(location instanceof DataLocation.Local local ? names(local.path()) : List.of());
            }
        }
        return inputs;
    }

    /** The item as a cluster's workers read it. */
    public TextSource toSource() {
        TextSource.Form two = aligned ? TextSource.Form.PARALLEL : TextSource.Form.DOCUMENTS;
        return new TextSource(
                locations.size() == 1 ? TextSource.Form.PAIRS : two,
                locations.stream().map(DataLocation::place).toList(),
                TreeWriter.json(plain(format)),
                encoding == null ? "" : encoding.name());
    }

    /** The item as an experiment names it. */
    Object written() {
        Map<String, Object> keys = new LinkedHashMap<>();
        if (locations.size() == 2) {
            keys.put("source", locations.get(0).written());
            keys.put("target", locations.get(1).written());
            keys.put("aligned", aligned);
        } else {
            keys.put("path", locations.get(0).written());
        }
        keys.putAll(settings());
        return keys;
    }

    private StoredCorpus open(Path path, TranslationDirection languages, Job job) throws IOException {
        return new Corpora(catalog, format, encoding, job)
                .read(path, new LanguagePair(languages.source(), languages.target()));
    }

    private Map<String, Object> settings() {
        Map<String, Object> settings = plain(format);
        if (encoding != null) {
            settings.put("encoding", encoding.name());
        }
        return settings;
    }

    private static Map<String, Object> plain(YamlNode.Mapping mapping) {
        Map<String, Object> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, entry) -> plain(entry.value()).ifPresent(value -> entries.put(key, value)));
        return entries;
    }

    private static Optional<Object> plain(YamlNode node) {
        if (node instanceof YamlNode.Sequence sequence) {
            return Optional.of(sequence.items().stream()
                    .flatMap(item -> plain(item).stream())
                    .toList());
        }
        if (node instanceof YamlNode.Mapping mapping) {
            return Optional.of(plain(mapping));
        }
        return node instanceof YamlNode.Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
    }

    private static List<String> names(Path path) {
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return tree.map(each -> String.valueOf(each.getFileName())).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

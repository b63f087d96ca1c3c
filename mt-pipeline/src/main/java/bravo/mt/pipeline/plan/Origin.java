package bravo.mt.pipeline.plan;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.pipeline.cluster.Source;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Bitexts;
import bravo.mt.pipeline.corpus.Languages;
import bravo.mt.pipeline.format.Corpora;
import bravo.mt.pipeline.format.StoredCorpus;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.text.io.TextFile;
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
public record Origin(
        List<Location> locations,
        boolean aligned,
        Node.Mapping format,
        @Nullable Charset encoding,
        Catalog catalog) {

    Bitext read(Languages languages, Job job) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Location location : locations) {
            paths.add(location.fetch(job));
        }
        if (paths.size() == 1) {
            return Bitexts.of(open(paths.get(0), languages, job));
        }
        List<TextFile> files =
                paths.stream().map(path -> new TextFile(path, encoding)).toList();
        return aligned ? Bitexts.parallel(files, job.threads()) : Bitexts.documents(files, languages, job);
    }

    /** Refuses what can be seen to be wrong without reading the pairs: an unclear format, or a bad setting of it. */
    void check(Languages languages) throws IOException {
        if (locations.size() == 1 && locations.get(0) instanceof Location.Local local) {
            open(local.path(), languages, Job.silent(1));
        }
    }

    /** The content, the settings and, for a corpus in some format, the formats' code and the names that choose one. */
    List<Object> inputs() {
        List<Object> inputs = new ArrayList<>(List.of(aligned, Trees.json(settings())));
        for (Location location : locations) {
            inputs.add(location.written());
            if (locations.size() == 1) {
                inputs.add(List.copyOf(catalog.plugins(CorpusFormat.class).values()));
                inputs.add(location instanceof Location.Local local ? names(local.path()) : List.of());
            }
        }
        return inputs;
    }

    /** The item as a cluster's workers read it. */
    public Source toSource() {
        Source.Form two = aligned ? Source.Form.PARALLEL : Source.Form.DOCUMENTS;
        return new Source(
                locations.size() == 1 ? Source.Form.PAIRS : two,
                locations.stream().map(Location::place).toList(),
                Trees.json(plain(format)),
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

    private StoredCorpus open(Path path, Languages languages, Job job) throws IOException {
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

    private static Map<String, Object> plain(Node.Mapping mapping) {
        Map<String, Object> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, entry) -> plain(entry.value()).ifPresent(value -> entries.put(key, value)));
        return entries;
    }

    private static Optional<Object> plain(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return Optional.of(sequence.items().stream()
                    .flatMap(item -> plain(item).stream())
                    .toList());
        }
        if (node instanceof Node.Mapping mapping) {
            return Optional.of(plain(mapping));
        }
        return node instanceof Node.Scalar scalar ? Optional.of(scalar.text()) : Optional.empty();
    }

    private static List<String> names(Path path) {
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return tree.map(each -> String.valueOf(each.getFileName())).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

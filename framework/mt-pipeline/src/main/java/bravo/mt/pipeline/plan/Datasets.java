package bravo.mt.pipeline.plan;

import bravo.mt.api.Job;
import bravo.mt.api.Setting;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.RemoteFile;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.corpus.TranslationDirection;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what an experiment's {@code corpus} says about train, dev and test, and finds their files. */
public record Datasets(
        YamlNode.Mapping corpus, TranslationDirection languages, DataFiles files, PluginCatalog catalog) {
    public static final List<String> KEYS = List.of("train", "dev", "test", "format", "encoding");

    private static final List<String> ITEM_KEYS =
            List.of("path", "url", "sha256", "source", "target", "aligned", "format", "encoding");
    private static final List<String> COMPRESSIONS = List.of("", ".gz", ".bz2", ".xz", ".zst", ".zip");

    private record Reading(boolean aligned, @Nullable String encoding) {}

    private record Size(
            @Setting(value = "Pairs to hold out", min = 0) int pairs) {}

    public static boolean isGiven(YamlNode.Mapping mapping, String key) {
        return mapping.get(key)
                .filter(node -> !(node instanceof YamlNode.Nothing))
                .isPresent();
    }

    public Dataset train() throws IOException {
        return named(corpus.nearest("train"));
    }

    /** Dev or test. Unless it is on the web it is read at once, so that a fault in it stops the run before any work. */
    public Dataset small(String key) throws IOException {
        if (!isGiven(corpus, key)) {
            return Dataset.NONE;
        }
        YamlNode node = corpus.nearest(key);
        if (node instanceof YamlNode.Scalar word && word.text().equals(Dataset.AUTO)) {
            return new Dataset(List.of(), Dataset.AUTO_SIZE);
        }
        if (node instanceof YamlNode.Scalar number && number.text().matches("-?\\d[\\d_]*")) {
            YamlNode size = YamlNode.Mapping.empty(node.place()).with("pairs", node);
            return new Dataset(List.of(), bind(size, new Size(0)).pairs());
        }
        Dataset set = named(node);
        boolean local = set.origins().stream()
                .flatMap(origin -> origin.locations().stream())
                .noneMatch(DataLocation.OnWeb.class::isInstance);
        if (local && set.read(languages, Job.silent(1)).size() == 0) {
            throw node.error("'" + key + "' is empty; name a text with sentences, or leave the key out");
        }
        return set;
    }

    private Dataset named(YamlNode node) throws IOException {
        List<DatasetItem> origins = new ArrayList<>();
        for (YamlNode item : node instanceof YamlNode.Sequence list ? list.items() : List.of(node)) {
            DatasetItem origin = origin(
                    item instanceof YamlNode.Mapping keys
                            ? keys
                            : YamlNode.Mapping.empty(item.place()).with("path", item));
            origin.check(languages);
            origins.add(origin);
        }
        if (origins.isEmpty()) {
            throw node.error("the list is empty; name at least one corpus");
        }
        return new Dataset(origins, 0);
    }

    private DatasetItem origin(YamlNode.Mapping item) {
        item.allow(ITEM_KEYS, "for a corpus");
        Reading shared = bind(corpus.only(Reading.class), new Reading(true, null));
        Reading reading = bind(item.only(Reading.class), shared);
        List<DataLocation> locations = locations(item);
        if (locations.size() == 1 && !reading.aligned()) {
            throw item.error("unaligned documents are two files, as in {source: a.txt, target: b.txt, aligned: false}");
        }
        if (locations.size() == 2 && isGiven(item, "format")) {
            throw item.error("'format' is for a corpus in one file, and these are two files of lines; leave it out");
        }
        YamlNode.Mapping none = YamlNode.Mapping.empty(item.place());
        YamlNode.Mapping format = item.get("format")
                .or(() -> corpus.get("format"))
                .filter(node -> locations.size() == 1)
                .map(node -> none.with("format", node))
                .orElse(none);
        String name = reading.encoding();
        try {
            return new DatasetItem(
                    locations, reading.aligned(), format, name == null ? null : Charset.forName(name), catalog);
        } catch (IllegalArgumentException e) {
            throw item.get("encoding")
                    .orElse(corpus.nearest("encoding"))
                    .error("no encoding is called '" + name + "'; give a name such as utf-16 or windows-1252");
        }
    }

    private List<DataLocation> locations(YamlNode.Mapping item) {
        Set<String> keys = Stream.of("path", "url", "source", "target")
                .filter(key -> isGiven(item, key))
                .collect(Collectors.toSet());
        if (keys.equals(Set.of("url"))) {
            return List.of(file(item.only(DataLocation.OnWeb.class)));
        }
        if (isGiven(item, "sha256")) {
            throw item.error("'sha256' goes with 'url', as in {url: https://..., sha256: ...}");
        }
        if (keys.equals(Set.of("source", "target"))) {
            return List.of(file(item.nearest("source")), file(item.nearest("target")));
        }
        if (!keys.equals(Set.of("path"))) {
            throw item.error("a corpus is a path, {source: FILE, target: FILE} or {url: ADDRESS, sha256: CHECKSUM}");
        }
        return item.nearest("path") instanceof YamlNode.Scalar path
                ? byPath(path)
                : List.of(file(item.nearest("path")));
    }

    private DataLocation file(YamlNode node) {
        if (node instanceof YamlNode.Scalar name) {
            return DataLocation.of(files.require(name));
        }
        if (!(node instanceof YamlNode.Mapping keys && isGiven(keys, "url") && isGiven(keys, "sha256"))) {
            throw node.error("a file is a path, or {url: ADDRESS, sha256: CHECKSUM} with both keys");
        }
        return bind(keys, new DataLocation.OnWeb("https://unset", "0".repeat(64)));
    }

    /** In each folder, two files that share the path come before a file or folder that has it. */
    private List<DataLocation> byPath(YamlNode.Scalar path) {
        List<List<String>> parallel = Stream.of(languages.source(), languages.target())
                .map(language -> COMPRESSIONS.stream()
                        .map(ending -> path.text() + "." + language + ending)
                        .toList())
                .toList();
        List<DataLocation> remote = parallel.stream()
                .flatMap(names -> files.remote(path, names).stream())
                .map(DataLocation::of)
                .toList();
        if (remote.size() == 2) {
            return remote;
        }
        Optional<RemoteFile> single = files.remote(path, List.of(path.text()));
        if (single.isPresent()) {
            return List.of(DataLocation.of(single.get()));
        }
        for (Path folder : files.local().folders()) {
            FileFinder here = new FileFinder(List.of(folder));
            List<DataLocation> sides = parallel.stream()
                    .flatMap(names -> here.find(path, names).stream())
                    .<DataLocation>map(file -> new DataLocation.Local(file.path()))
                    .toList();
            if (sides.size() == 2) {
                return sides;
            }
            Path whole = here.recall(path).path();
            if (!path.text().isBlank() && Files.exists(whole)) {
                return List.of(new DataLocation.Local(whole));
            }
        }
        String name = files.addressOf(path.text()).orElse(path.text());
        String remedy = new File(name).isAbsolute() || ClusterConnection.isAddress(name)
                ? "; check the path and the language codes"
                : ", in " + files.local().folders().get(0)
                        + "; give the folder that corpus paths are relative to with --data";
        throw path.error("there is no " + name + ", nor both " + name + "." + languages.source() + " and " + name + "."
                + languages.target() + remedy);
    }

    private <T extends Record> T bind(YamlNode node, T defaults) {
        return new SettingsBinder(catalog, files::require).bind(node, defaults);
    }
}

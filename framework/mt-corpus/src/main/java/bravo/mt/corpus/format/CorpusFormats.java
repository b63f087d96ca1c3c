package bravo.mt.corpus.format;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.YamlNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a file's format, and gives it the user's settings. */
final class CorpusFormats {
    private static final int HEAD_BYTES = 1 << 13;

    private final PluginCatalog catalog;
    private final YamlNode.Mapping settings;

    /** What the settings bind to. */
    private record Choice(@Nullable CorpusFormat format) {}

    CorpusFormats(PluginCatalog catalog, YamlNode.Mapping settings) {
        settings.allow(List.of("format"), "here");
        this.catalog = catalog;
        this.settings = settings;
    }

    CorpusFormat parallel() {
        return catalog.get(CorpusFormat.class, "parallel");
    }

    CorpusFormat tsv() {
        return catalog.get(CorpusFormat.class, "tsv");
    }

    /** The format that a file's ending names. */
    Optional<CorpusFormat> byEnding(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return all().filter(format -> format.endings().stream().anyMatch(lower::endsWith))
                .findFirst();
    }

    /** The format that a file's first bytes or its extension identify, if any does. */
    Optional<CorpusFormat> evident(InputFile file) throws IOException {
        return resembling(file, CorpusFormat.Resemblance.CERTAIN).stream()
                .findFirst()
                .or(() -> byEnding(file.name()));
    }

    /** The format that the settings name, or else the file's own. */
    CorpusFormat of(InputFile file) throws IOException {
        CorpusFormat found = null;
        if (!(settings.nearest("format", "type") instanceof YamlNode.Scalar)) {
            Optional<CorpusFormat> evident = evident(file);
            found = evident.isPresent() ? evident.get() : likely(file);
        }
        SettingsBinder binder = new SettingsBinder(catalog, new FileFinder(List.of(Path.of("")))::require);
        CorpusFormat format =
                Objects.requireNonNull(binder.bind(settings, new Choice(found)).format());
        if (format.splitsLanguages()) {
            throw new BadInputException(file + " is one file; name the prefix that the two parallel files share");
        }
        return format;
    }

    private CorpusFormat likely(InputFile file) throws IOException {
        List<CorpusFormat> likely = resembling(file, CorpusFormat.Resemblance.LIKELY);
        if (likely.size() == 1) {
            return likely.get(0);
        }
        String names = (likely.isEmpty() ? all().filter(format -> !format.splitsLanguages()) : likely.stream())
                .map(PluginCatalog::nameOf)
                .collect(Collectors.joining(", "));
        throw new BadInputException("the format of " + file + " is not clear; name one of " + names
                + " with --set format=NAME or, if it is one of two parallel files, give the prefix that they share");
    }

    private List<CorpusFormat> resembling(InputFile file, CorpusFormat.Resemblance degree) throws IOException {
        try (InputStream in = file.bytes()) {
            byte[] head = in.readNBytes(HEAD_BYTES);
            return all().filter(format -> format.recognize(head) == degree).toList();
        }
    }

    private Stream<CorpusFormat> all() {
        return catalog.plugins(CorpusFormat.class).values().stream().map(CorpusFormat.class::cast);
    }
}

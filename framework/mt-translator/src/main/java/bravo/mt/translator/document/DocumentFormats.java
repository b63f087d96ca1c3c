package bravo.mt.translator.document;

import bravo.mt.api.BadInputException;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.config.plugin.PluginCatalog;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The installed document formats, found by name or by a file's ending. */
public final class DocumentFormats {
    private final List<DocumentFormat> formats;

    public DocumentFormats(PluginCatalog catalog) {
        formats = catalog.plugins(DocumentFormat.class).values().stream()
                .map(DocumentFormat.class::cast)
                .sorted(Comparator.comparing(DocumentFormats::isBuiltIn))
                .toList();
    }

    /** The format with the longest ending that a file's name has. Of two with that ending, a user's wins over ours. */
    public Optional<DocumentFormat> forFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return endings().stream()
                .filter(lower::endsWith)
                .max(Comparator.comparingInt(String::length))
                .flatMap(ending -> formats.stream()
                        .filter(format -> format.endings().contains(ending))
                        .findFirst());
    }

    /** The format that a user names, in any case. */
    public DocumentFormat named(String name) {
        return formats.stream()
                .filter(format -> PluginCatalog.nameOf(format).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("no format is called '" + name + "'; use one of "
                        + formats.stream().map(PluginCatalog::nameOf).sorted().collect(Collectors.joining(", "))));
    }

    /** The endings of all formats, each with its dot. */
    public List<String> endings() {
        return formats.stream()
                .flatMap(format -> format.endings().stream())
                .distinct()
                .toList();
    }

    private static boolean isBuiltIn(DocumentFormat format) {
        return format.getClass().getName().startsWith("bravo.mt.documents.");
    }
}

package bravo.mt.config.step;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.support.Sha256;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hashes what a step depends on: settings by value, files by content, and plugins with the jars that hold them. */
final class Fingerprints {
    private final Map<Path, String> files = new HashMap<>();

    String of(Object inputs) {
        return hex(Sha256.newDigest().digest(describe(inputs).getBytes(UTF_8)));
    }

    private String describe(@Nullable Object value) {
        if (value instanceof Step<?> step) {
            return step.id();
        }
        if (value instanceof InputFile file) {
            return content(file.path());
        }
        if (value instanceof List<?> items) {
            return items.stream().map(this::describe).collect(Collectors.joining(",", "[", "]"));
        }
        if (value == null || !(value instanceof Record || value.getClass().isAnnotationPresent(Plugin.class))) {
            return TreeWriter.json(String.valueOf(value));
        }
        Class<?> type = value.getClass();
        String code =
                type.isAnnotationPresent(Plugin.class) ? type.getName() + content(PluginCatalog.originOf(type)) : "";
        return SettingKey.of(type).stream()
                .map(key -> key.name() + ":" + describe(key.valueIn(value)))
                .collect(Collectors.joining(",", code + "{", "}"));
    }

    private String content(Path path) {
        return files.computeIfAbsent(path, Fingerprints::hashFiles);
    }

    private static String hashFiles(Path path) {
        MessageDigest digest = Sha256.newDigest();
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS);
                OutputStream sink = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                Files.copy(file, sink);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return hex(digest.digest());
    }

    private static String hex(byte[] hash) {
        return HexFormat.of().formatHex(hash, 0, 10);
    }
}

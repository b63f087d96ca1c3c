package bravo.mt.corpus.format;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.TextFile;
import bravo.mt.support.TemporaryPath;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a path stands for. */
record CorpusFinder(CorpusFormats formats, @Nullable Charset encoding, Job job) {
    List<CorpusPart> find(Path path, LanguagePair languages) throws IOException {
        if (Files.isDirectory(path)) {
            return among(filesUnder(path), path, languages);
        }
        if (!Files.exists(path)) {
            return List.of(byPrefix(path, languages));
        }
        List<InputFile> entries = open(path).entries();
        return entries.size() == 1 ? List.of(single(entries.get(0))) : among(entries, path, languages);
    }

    /** A file that can be read many times: a pipe is copied first. */
    InputFile open(Path path) throws IOException {
        if (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path)) {
            return new TextFile(path, encoding);
        }
        // The copy may be read until Java exits, and is deleted then.
        Path copy = TemporaryPath.file("bravo-pipe").path();
        try (InputStream in = new FileInputStream(path.toFile());
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
        }
        return new TextFile(copy, encoding);
    }

    private CorpusPart single(InputFile file) throws IOException {
        return new CorpusPart(formats.of(file), List.of(file));
    }

    private List<InputFile> filesUnder(Path folder) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (Path child : children(folder)) {
            if (String.valueOf(child.getFileName()).startsWith(".")) {
                continue;
            }
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                files.addAll(filesUnder(child));
            } else if (Files.isRegularFile(child)) {
                files.addAll(open(child).entries());
            }
        }
        return files;
    }

    /** The corpora among many files. A note or a licence that lies with them is left out. */
    private List<CorpusPart> among(List<InputFile> files, Path where, LanguagePair languages) throws IOException {
        List<CorpusPart> parts = new ArrayList<>();
        Set<InputFile> unused = new LinkedHashSet<>(files);
        Map<String, InputFile> targets = new HashMap<>();
        files.forEach(file -> prefixOf(file.name(), languages.target())
                .ifPresent(prefix -> targets.putIfAbsent(folderOf(file) + prefix, file)));
        for (InputFile file : files) {
            InputFile target = prefixOf(file.name(), languages.source())
                    .map(prefix -> targets.get(folderOf(file) + prefix))
                    .orElse(null);
            if (target != null && languages.isKnown()) {
                parts.add(new CorpusPart(formats.parallel(), List.of(file, target)));
                unused.remove(file);
                unused.remove(target);
            } else if (formats.evident(file).isPresent()) {
                parts.add(single(file));
                unused.remove(file);
            }
        }
        if (parts.isEmpty()) {
            throw new BadInputException(where + " holds no corpus; parallel files need --from and --to, and names"
                    + " that end in those codes, and tables need the ending .tsv or .csv");
        }
        if (!unused.isEmpty()) {
            job.warn("left out, as no corpus of these languages: "
                    + unused.iterator().next() + (unused.size() > 1 ? " and " + (unused.size() - 1) + " more" : ""));
        }
        return parts;
    }

    /** A file's name without its ending, if that is a language's code in upper or lower case. */
    private static Optional<String> prefixOf(String name, String language) {
        int dot = name.length() - language.length() - 1;
        return dot >= 0 && name.substring(dot).equalsIgnoreCase("." + language)
                ? Optional.of(name.substring(0, dot))
                : Optional.empty();
    }

    private static String folderOf(InputFile file) {
        String place = file.toString();
        return place.substring(0, Math.max(place.lastIndexOf('/'), place.lastIndexOf(File.separatorChar)) + 1);
    }

    private CorpusPart byPrefix(Path prefix, LanguagePair languages) throws IOException {
        if (!languages.isKnown()) {
            throw new BadInputException(prefix
                    + " does not exist; check the path or, if it is the prefix of two files, give --from and --to");
        }
        return new CorpusPart(
                formats.parallel(), List.of(side(prefix, languages.source()), side(prefix, languages.target())));
    }

    private InputFile side(Path prefix, String language) throws IOException {
        String name = prefix.getFileName() + "." + language;
        Path folder = prefix.resolveSibling("");
        for (Path child : Files.isDirectory(folder) ? children(folder) : List.<Path>of()) {
            if (prefixOf(new TextFile(child).name(), language)
                    .equals(Optional.of(String.valueOf(prefix.getFileName())))) {
                return open(child);
            }
        }
        throw new BadInputException(
                "neither " + prefix + " nor " + prefix.resolveSibling(name) + " exists; check the path");
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        }
    }
}

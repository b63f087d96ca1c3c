package bravo.mt.corpus.format;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.TemporaryPath;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Writes pairs under temporary names, so that no half of a corpus is ever seen. */
record CorpusWriter(CorpusFormats formats, LanguagePair languages, Job job) {
    private static final String GZIP = ".gz";

    List<Path> files(Path path) {
        if (!formatOf(path).splitsLanguages()) {
            return List.of(path);
        }
        String prefix = prefix(plainName(path), path);
        String compression = path.toString().endsWith(GZIP) ? GZIP : "";
        return Stream.of(languages.source(), languages.target())
                .map(language -> path.resolveSibling(prefix + "." + language + compression))
                .toList();
    }

    private CorpusFormat formatOf(Path path) {
        return formats.byEnding(plainName(path)).orElse(formats.parallel());
    }

    private static String plainName(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.endsWith(GZIP) ? name.substring(0, name.length() - GZIP.length()) : name;
    }

    List<Path> write(Pairs pairs, Path path) throws IOException {
        List<Path> files = files(path);
        for (Path file : files) {
            if (Files.isDirectory(file)) {
                throw new BadInputException(file + " is a folder; name a file to write");
            }
        }
        write(formatOf(path), pairs, files, new ArrayList<>());
        return files;
    }

    void write(CorpusFormat format, Pairs pairs, Writer out) throws IOException {
        try (TemporaryPath spool = TemporaryPath.file("bravo-pairs")) {
            try (Writer writer = Files.newBufferedWriter(spool.path())) {
                format.write(pairs, new CorpusOutput(List.of(writer), languages, job));
            }
            try (Reader reader = Files.newBufferedReader(spool.path())) {
                reader.transferTo(out);
            }
            out.flush();
        }
    }

    /** Opens one more file at each level, so that none is moved into place before all are written. */
    private void write(CorpusFormat format, Pairs pairs, List<Path> files, List<Writer> writers) throws IOException {
        if (writers.size() == files.size()) {
            format.write(pairs, new CorpusOutput(List.copyOf(writers), languages, job));
            for (Writer writer : writers) {
                writer.close();
            }
            return;
        }
        Path file = files.get(writers.size());
        AtomicFiles.writeFile(file, temporary -> {
            try (OutputStream plain = Files.newOutputStream(temporary);
                    OutputStream out = file.toString().endsWith(GZIP) ? new GZIPOutputStream(plain) : plain) {
                writers.add(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16));
                write(format, pairs, files, writers);
            }
        });
    }

    private String prefix(String name, Path path) {
        int dot = name.lastIndexOf('.');
        String ending = name.substring(dot + 1);
        boolean isSide =
                dot > 0 && (ending.equalsIgnoreCase(languages.source()) || ending.equalsIgnoreCase(languages.target()));
        if (dot > 0 && !isSide && ending.matches("[A-Za-z][A-Za-z0-9]{1,3}")) {
            throw new BadInputException("the ending of " + path + " names no format that can be written; use .tsv,"
                    + " .csv, .tmx or .xlf, or no ending for two parallel files");
        }
        if (!languages.isKnown() || languages.source().equals(languages.target())) {
            throw new BadInputException("parallel files are named after their two languages; give --from and --to");
        }
        return isSide ? name.substring(0, dot) : name;
    }
}

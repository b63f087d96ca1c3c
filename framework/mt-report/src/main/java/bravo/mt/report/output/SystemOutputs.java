package bravo.mt.report.output;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Segment;
import bravo.mt.io.ParallelFiles;
import bravo.mt.io.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the systems that a user names: run folders, sweeps of them, or plain files of output. */
public final class SystemOutputs {
    private SystemOutputs() {}

    /**
     * The systems at some paths, in their order.
     *
     * @param source the input, or null for that of the first run, if there is one
     * @param references the right translations, or none for those of the first run
     * @param encoding that of the plain files, or null to find it from their bytes
     */
    public static List<SystemOutput> read(
            List<Path> paths, @Nullable Path source, List<Path> references, @Nullable Charset encoding)
            throws IOException {
        List<Path> systems = new ArrayList<>();
        for (Path path : paths) {
            systems.addAll(Files.isDirectory(path) ? runsIn(path) : List.of(path));
        }
        List<RunTexts> runs =
                systems.stream().filter(Files::isDirectory).map(RunTexts::new).toList();
        List<TextFile> files = new ArrayList<>();
        systems.forEach(path -> files.add(
                Files.isDirectory(path) ? new TextFile(new RunTexts(path).output()) : new TextFile(path, encoding)));
        references.forEach(reference -> files.add(new TextFile(reference, encoding)));
        if (references.isEmpty()) {
            files.add(new TextFile(sharedTestSet(runs).reference()));
        }
        int end = files.size();
        if (source != null) {
            files.add(new TextFile(source, encoding));
        } else if (!runs.isEmpty()) {
            files.add(new TextFile(runs.get(0).source()));
        }
        List<List<String>> sides = ParallelFiles.read(files);
        if (sides.get(0).isEmpty()) {
            throw new BadInputException(files.get(0) + " has no lines; check the paths");
        }
        List<String> input = end < sides.size()
                ? sides.get(end)
                : Collections.nCopies(sides.get(0).size(), "");
        List<String> names = SystemNames.of(systems);
        return IntStream.range(0, systems.size())
                .mapToObj(each -> new SystemOutput(
                        names.get(each),
                        segments(input, sides.get(each), sides.subList(systems.size(), end)),
                        Files.isDirectory(systems.get(each)) ? systems.get(each) : null))
                .toList();
    }

    private static List<Segment> segments(List<String> input, List<String> output, List<List<String>> references) {
        return IntStream.range(0, output.size())
                .mapToObj(line -> new Segment(
                        input.get(line),
                        output.get(line),
                        references.stream().map(each -> each.get(line)).toList()))
                .toList();
    }

    private static List<Path> runsIn(Path folder) throws IOException {
        List<Path> swept = SweepFolder.runs(folder);
        if (!swept.isEmpty()) {
            return swept;
        }
        if (new RunTexts(folder).exist()) {
            return List.of(folder);
        }
        try (Stream<Path> inside = Files.list(folder)) {
            List<Path> runs =
                    inside.filter(each -> new RunTexts(each).exist()).sorted().toList();
            if (runs.isEmpty()) {
                throw new BadInputException(folder + " is no run folder with a test set, and holds none;"
                        + " name the --out of 'bravo run', or a file of output");
            }
            return runs;
        }
    }

    private static RunTexts sharedTestSet(List<RunTexts> runs) throws IOException {
        if (runs.isEmpty()) {
            throw new BadInputException("plain files of output need references; name them with --ref");
        }
        RunTexts first = runs.get(0);
        for (RunTexts run : runs) {
            if (Files.mismatch(first.reference(), run.reference()) >= 0) {
                throw new BadInputException(first.reference() + " and " + run.reference()
                        + " differ; test both runs on one set, or name the references with --ref");
            }
        }
        return first;
    }
}

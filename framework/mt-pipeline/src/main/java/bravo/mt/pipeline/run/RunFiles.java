package bravo.mt.pipeline.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.corpus.PairSelector;
import bravo.mt.report.RunDetails;
import bravo.mt.report.SentenceOutcome;
import bravo.mt.report.html.HtmlReport;
import bravo.mt.translator.model.TrainedFolder;
import bravo.mt.translator.model.WrittenFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells the files that an earlier run wrote in a folder from a user's files of the same names. */
record RunFiles(Path folder) {
    static final String METRICS = "metrics.json";
    static final String REPORT = "report.html";
    private static final String TRACE = "trace.bin";
    private static final String EXPERIMENT = "experiment.yaml";
    private static final String DROPPED = "dropped.tsv";

    /** The files of one system's results. The trace is first, since it is what shows that the others are a run's. */
    static final List<String> RESULTS = List.of(
            TRACE, EXPERIMENT, "test.source", "test.reference", "test.out", "errors.tsv", "chart.txt", METRICS, REPORT);

    /** The results that get a checksum. The other two hold times, and would make the lists of equal runs differ. */
    static final List<String> LISTED = RESULTS.stream()
            .filter(name -> !name.equals(TRACE) && !name.equals(REPORT))
            .toList();

    /** Refuses a folder in which a system's run would replace something of the user's. */
    void requireReplaceable() throws IOException {
        TrainedFolder.ofModel(folder.resolve(ExperimentRunner.MODEL)).requireReplaceable();
        requireOurs(List.of(DROPPED));
        requireOurs(RESULTS);
    }

    /** The same for the files that compare the systems of a sweep. */
    void requireReplaceableBySweep() throws IOException {
        requireOurs(List.of(METRICS, REPORT));
    }

    /** Whether the run's experiment names a jar, by its path in the folder. */
    boolean namesJar(String jar) throws IOException {
        return Files.exists(folder.resolve(EXPERIMENT)) && text(EXPERIMENT).contains(jar);
    }

    private void requireOurs(List<String> names) throws IOException {
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.exists(file) && !(Files.isRegularFile(file) && isOurs(name))) {
                throw WrittenFiles.refusal(file);
            }
        }
    }

    private boolean isOurs(String name) throws IOException {
        WrittenFiles listed = new WrittenFiles(folder);
        // A sweep's metrics are in no list.
        boolean alwaysListed = LISTED.contains(name) && !(name.equals(METRICS) && holdsSystems());
        return (listed.hasList() && alwaysListed) ? listed.isUnchanged(name) : looksOurs(name);
    }

    /** Recognizes a file by its content, which also works for an older run that has no list of checksums. */
    private boolean looksOurs(String name) throws IOException {
        return switch (name) {
            case TRACE -> hasTrace(folder);
            case REPORT -> HtmlReport.isReport(folder.resolve(name));
            case METRICS -> (hasTrace(folder) || holdsSystems()) && text(name).matches("(?s)[\\[{].*");
            case EXPERIMENT -> hasTrace(folder) && isGenerated(text(name));
            case DROPPED -> startsWith(folder.resolve(name), PairSelector.HEADER);
            case "errors.tsv" -> startsWith(folder.resolve(name), "line\tfault\t");
            case "test.source" -> isInTrace(name, SentenceOutcome::source);
            case "test.reference" -> isInTrace(name, SentenceOutcome::reference);
            case "test.out" -> isInTrace(name, SentenceOutcome::output);
            default -> hasTrace(folder);
        };
    }

    /** A run writes its data folder first, and no comments. */
    private static boolean isGenerated(String experiment) {
        return experiment.startsWith("data:") && experiment.lines().noneMatch(line -> line.matches("([^\"']*\\s)?#.*"));
    }

    private boolean isInTrace(String name, Function<SentenceOutcome, String> column) throws IOException {
        try {
            return RunDetails.load(folder).outcomes().stream()
                    .map(outcome -> column.apply(outcome) + "\n")
                    .collect(Collectors.joining())
                    .equals(text(name));
        } catch (BadInputException e) {
            // A damaged trace still shows that this is a run, and running it again is the remedy.
            return true;
        }
    }

    private boolean holdsSystems() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.anyMatch(entry -> Files.exists(entry.resolve(TRACE)));
        }
    }

    private static boolean hasTrace(Path run) throws IOException {
        return startsWith(run.resolve(TRACE), "BRAVO\0");
    }

    private static boolean startsWith(Path file, String start) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(start.length()), UTF_8).equals(start);
        }
    }

    private String text(String name) throws IOException {
        return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
    }
}

package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Translation;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.pipeline.Experiment;
import bravo.mt.pipeline.Translator;
import bravo.mt.pipeline.align.AlignerFolder;
import bravo.mt.pipeline.align.TrainedAligner;
import bravo.mt.pipeline.lm.LanguageModels;
import bravo.mt.report.RunDetails;
import bravo.mt.report.output.SystemOutputs;
import bravo.mt.server.workbench.store.Draft;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.support.verdict.VerdictStore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Uses every file of a fixture, and gives the result as lines. These stay as they are, like the fixtures. */
final class Reading {
    private static final List<String> SOURCES = List.of(
            "le chat noir mange le pain .",
            "je ne vois pas les chiens .",
            "elle boit du thé chaud mardi .",
            "les maisons",
            "le cheval est dans la maison .");
    private static final List<String> TARGET = WhitespaceWords.of("the black cat eats the bread .");

    private Reading() {}

    static List<String> model(Path folder) throws IOException {
        Translator translator = Translator.load(folder);
        List<String> lines = new ArrayList<>();
        for (String source : SOURCES) {
            Translation best = translator.explain(source, 1).get(0);
            lines.add(row(source, best.text(), best.score()));
        }
        // Only an addition opens the aligner.
        translator.add("le cheval noir boit .", "the black horse drinks .");
        lines.add(row("after an addition", translator.translate("je vois le cheval noir .")));
        lines.addAll(memory(folder, "memory"));
        return lines;
    }

    /** Only a new training reads the record of what was removed. Its recipe may improve, so only its memory counts. */
    static List<String> run(Path folder) throws IOException {
        List<String> lines = model(folder);
        SystemOutputs.read(List.of(folder), null, List.of(), null)
                .get(0)
                .segments()
                .forEach(segment -> lines.add(row("tested", segment.source(), segment.hypothesis())));
        RunDetails trace = RunDetails.load(folder);
        trace.steps()
                .forEach(
                        step -> lines.add(row("step", step.name(), step.rounds().size())));
        trace.outcomes()
                .forEach(each -> lines.add(row(
                        "traced",
                        each.output(),
                        each.diagnosis().output(),
                        each.alignment().links().size())));
        Experiment.of(folder.resolve("experiment.yaml"))
                .withData(folder.resolve("data"))
                .run(folder, Job.silent(1));
        lines.addAll(memory(folder, "trained again"));
        return lines;
    }

    /** Every pair, since all end with a full stop and so are a little like any sentence. */
    static List<String> memory(Path model, String label) throws IOException {
        return Translator.load(model).memoryMatches("le elle je .", 1, 10_000).stream()
                .map(match -> row(label, match.source(), match.target()))
                .sorted()
                .toList();
    }

    static List<String> aligners(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path saved : entries(folder)) {
            TrainedAligner aligner = AlignerFolder.load(saved, new PluginCatalog(List.of()), List.of());
            List<String> source = WhitespaceWords.of(SOURCES.get(0));
            lines.add(row(saved.getFileName(), links(aligner.forward(), source, TARGET)));
            aligner.reverse().ifPresent(reverse -> lines.add(row("reversed", links(reverse, TARGET, source))));
        }
        return lines;
    }

    static List<String> languageModels(Path folder) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path saved : entries(folder)) {
            LanguageModel model = LanguageModels.open(saved, new PluginCatalog(List.of()), Job.silent(1));
            for (List<String> words : List.of(TARGET, WhitespaceWords.of("bread zebra the"))) {
                lines.add(row(
                        saved.getFileName(),
                        String.join(" ", words),
                        model.score(model.vocabulary().ids(words))));
            }
        }
        return lines;
    }

    static List<String> verdicts(Path folder) throws IOException {
        return new VerdictStore(folder.resolve("store"))
                .read().all().stream()
                        .map(each -> row(
                                each.source(), each.output(), each.category().label(), each.correction(), each.judge()))
                        .toList();
    }

    static List<String> drafts(Path folder) throws IOException {
        Workbench workbench = new Workbench(folder);
        String id = workbench.list().get(0).id();
        Draft draft = workbench.open(id);
        String original = new String(workbench.original(id).bytes(), UTF_8).strip();
        List<String> lines = new ArrayList<>(List.of(row(draft.name(), draft.source(), draft.target(), original)));
        draft.sentences()
                .forEach(each -> lines.add(row(
                        each.source(),
                        each.literals(),
                        each.text(),
                        each.confirmed(),
                        each.keystrokes(),
                        each.given(),
                        each.taught() + (each.version() == 0 ? "" : "(version " + each.version() + ")"))));
        return lines;
    }

    private static String links(AlignmentModel model, List<String> source, List<String> target) {
        LinkProbabilities probabilities = model.probabilities(source, target);
        return model.align(source, target).stream()
                .map(link -> link.source() + "-" + link.target() + ":"
                        + row(probabilities.forward(link.source(), link.target())))
                .collect(Collectors.joining(" "));
    }

    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        }
    }

    /** Scores are rounded, since machines may differ in the last bit of a logarithm. */
    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double || cell instanceof Float
                        ? String.format(Locale.ROOT, "%.3f", ((Number) cell).doubleValue())
                        : cell.toString())
                .collect(Collectors.joining(" | "))
                .strip();
    }
}

package bravo.mt.cli.translate;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.search.Translation;
import bravo.mt.cli.shell.Output;
import bravo.mt.io.LineReader;
import bravo.mt.translator.check.Finding;
import bravo.mt.translator.check.TranslationChecks;
import bravo.mt.translator.model.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates lines as they arrive, and prints each in its turn. A line that fails is copied, and the rest go on. */
final class LineTranslator {
    private final Model model;
    private final @Nullable TranslationChecks checks;
    private final CheckReport report;
    private final LineOptions wanted;
    private final Output out;
    private final Job job;
    private long lines;
    private @Nullable Throwable firstFailure;

    private record Result(
            List<Translation> translations,
            @Nullable List<Finding> findings,
            @Nullable Throwable failure) {}

    /** Without checks, the lines are only translated. */
    LineTranslator(Model model, @Nullable TranslationChecks checks, LineOptions wanted, Output out, Job job) {
        this.model = model;
        this.checks = checks;
        report = new CheckReport(job);
        this.wanted = wanted;
        this.out = out;
        this.job = job;
    }

    void translateAll(LineReader reader) {
        try (Stream<String> input = reader.lenient(job).lines()) {
            Parallel.stream(input.iterator(), job.threads(), this::translate, this::print);
        }
        if (checks != null) {
            report.printTotal("lines");
        }
    }

    /** Fails if a line did. It is called once the output is in its place. */
    void requireAllTranslated() {
        if (firstFailure != null) {
            throw new IllegalStateException("some lines are not translated", firstFailure);
        }
    }

    private Result translate(String line) {
        try {
            List<Translation> translations = model.translate(line, wanted.count(), wanted.explains());
            return new Result(
                    translations,
                    checks == null
                            ? null
                            : checks.check(line, translations.get(0).text()),
                    null);
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
            return new Result(List.of(new Translation(line, 0, Map.of(), List.of(), List.of(), List.of())), null, e);
        }
    }

    private void print(Result result) {
        if (result.failure() != null) {
            job.warn("line " + (lines + 1) + " is copied, not translated: " + result.failure());
            firstFailure = Objects.requireNonNullElse(firstFailure, result.failure());
        }
        wanted.print(lines++, result.translations(), result.findings(), result.failure(), out);
        out.flush();
        if (result.findings() != null) {
            report.add("line " + lines, result.findings());
        }
    }
}

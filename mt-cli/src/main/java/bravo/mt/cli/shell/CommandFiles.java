package bravo.mt.cli.shell;

import bravo.mt.api.BadInputException;
import bravo.mt.io.TextFile;
import bravo.mt.report.html.HtmlReport;
import bravo.mt.report.judge.VerdictLocations;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The inputs and outputs that a parsed command line names. No output may be an input, by any path or link. */
public record CommandFiles(CommandSpec command) {
    /** The labels of paths that are kept as text, since they may be addresses. */
    private static final Set<String> PATH_LABELS = Set.of("FILE", "PATH", "DIR", "MODEL");

    private static final Path STANDARD_INPUT = Path.of("/dev/stdin");

    /** Whether a flag or parameter names files. */
    public static boolean isPath(ArgSpec argument) {
        return List.of(argument.auxiliaryTypes()).contains(Path.class) || PATH_LABELS.contains(argument.paramLabel());
    }

    /** The kind of output that a flag names, if it names one. */
    public static Optional<Written.Kind> kindOfOutput(ArgSpec argument) {
        return argument.userObject() instanceof Field field
                ? Optional.ofNullable(field.getAnnotation(Written.class)).map(Written::value)
                : Optional.empty();
    }

    /** Refuses a command line that names one of its inputs as an output. */
    public void check() throws IOException {
        for (ArgSpec argument : command.args()) {
            if (kindOfOutput(argument).isPresent()) {
                for (Path output : paths(values(argument))) {
                    requireNotInput(output);
                }
            }
        }
    }

    void requireNotInput(Path output) throws IOException {
        if (!Files.isRegularFile(output)) {
            return;
        }
        for (Path input : inputs()) {
            // No command reads the reports that stand in a run folder.
            boolean lost = Files.isDirectory(input)
                    ? !HtmlReport.isReport(output) && holds(input, output)
                    : Files.exists(input) && Files.isSameFile(input, output);
            if (lost) {
                String alias = input.equals(STANDARD_INPUT)
                        ? " (standard input)"
                        : Files.isDirectory(input) ? " (in " + input + ")" : "";
                throw new BadInputException(
                        output + " is an input" + alias + ", and would be lost; name another file to write");
            }
        }
    }

    private List<Path> inputs() throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            if (isPath(argument) && kindOfOutput(argument).isEmpty()) {
                for (Path path : paths(values(argument))) {
                    inputs.addAll(readFrom(path, argument));
                }
            }
        }
        for (String assignment : valuesOf("--set")) {
            String value = assignment.substring(assignment.indexOf('=') + 1);
            // A value is YAML, in which any scalar may be a file's name.
            List<String> scalars = Stream.concat(Stream.of(value), Stream.of(value.split("[\\[\\]{},\"']|: ")))
                    .map(String::strip)
                    .toList();
            paths(scalars).stream().filter(Files::isRegularFile).forEach(inputs::add);
        }
        inputs.add(STANDARD_INPUT);
        return inputs;
    }

    /** What is read for a path: a run's model or verdicts, a folder's jars, a prefix's two files, or the path. */
    private List<Path> readFrom(Path path, ArgSpec argument) throws IOException {
        if (argument.paramLabel().equals("MODEL")
                && !Files.exists(path.resolve("model.yaml"))
                && Files.exists(path.resolve("model/model.yaml"))) {
            return List.of(path.resolve("model"));
        }
        if (argument.equals(command.findOption("--plugins"))) {
            return entries(path).stream()
                    .filter(entry -> entry.toString().endsWith(".jar"))
                    .toList();
        }
        if (argument.paramLabel().equals("RUN") && Files.isDirectory(path)) {
            return List.of(path, VerdictLocations.forRun(path).file());
        }
        if (Files.exists(path)) {
            return List.of(path);
        }
        List<String> sides = Stream.concat(valuesOf("--from").stream(), valuesOf("--to").stream())
                .map(language -> path.getFileName() + "." + language)
                .toList();
        return entries(path.toAbsolutePath().resolveSibling(".")).stream()
                .filter(entry -> sides.contains(new TextFile(entry).name()))
                .toList();
    }

    private static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    private static boolean holds(Path folder, Path file) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile() && Files.isSameFile(each, file)) {
                    found.add(each);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path each, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        return !found.isEmpty();
    }

    private List<String> valuesOf(String flag) {
        OptionSpec option = command.findOption(flag);
        return option == null ? List.of() : values(option);
    }

    private static List<String> values(ArgSpec argument) {
        Object value = argument.getValue();
        Stream<?> values = value instanceof Collection<?> many ? many.stream() : Stream.ofNullable(value);
        return values.map(String::valueOf).toList();
    }

    private static List<Path> paths(List<String> names) {
        return names.stream().flatMap(name -> path(name).stream()).toList();
    }

    /** An address, for instance, is no path on Windows. */
    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}

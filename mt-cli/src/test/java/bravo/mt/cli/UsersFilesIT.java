package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.CommandFiles;
import bravo.mt.cli.shell.Written;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Bravo replaces only what it wrote, or a file that is named as the output and is no input. The commands and their
 * flags are found through picocli, so a new one fails here until it is marked as {@link Written} or listed.
 */
@DisabledOnOs(OS.WINDOWS)
class UsersFilesIT {
    private static final String MINE = "the user's own\n";

    /** Flags whose files are only read or added to. */
    private static final Set<String> NOT_REPLACED = Set.of(
            "--source",
            "--target",
            "--corpus",
            "--dev",
            "--test",
            "--gold",
            "--hyp",
            "--ref",
            "--glossary",
            "--vocabulary",
            "--model",
            "--lm",
            "--data",
            "--plugins",
            "--verdicts",
            "--workbench");

    private static final String PAIRS = " --source @/test.fr --target @/test.en --from fr --to en";
    private static final String SMALL = " --set corpus.train=test --set corpus.test=2 --set metrics=exact";

    /** For each flag that makes a folder: a line that works, and files there that a user may have too. */
    private static final Map<String, List<String>> FOLDERS = Map.of(
            "run --out",
            List.of(
                    "run @/tiny.yaml",
                    "model/notes.txt",
                    "experiment.yaml",
                    "report.html",
                    "test.out",
                    "test.source",
                    "test.reference",
                    "metrics.json",
                    "errors.tsv",
                    "dropped.tsv",
                    "trace.bin"),
            "demo --out",
            List.of("demo" + SMALL, "model/notes.txt", "report.html", "sample/train.fr"),
            "train --out",
            List.of("train --quality fast" + PAIRS, "notes.txt", "model.yaml", "memory/backup.tmx"),
            "align --save",
            List.of("align --source @/test.fr --target @/test.en", "notes.txt", "aligner/notes.txt"),
            "corpus split --out",
            List.of("corpus split --dev-pairs 2 --test-pairs 2" + PAIRS, "train.fr", "test.en"));

    /** For each flag that may be a prefix: a line that reads {@code doc.fr}. */
    private static final Map<String, String> PREFIXES = Map.of(
            "sentalign --out", "sentalign --source @/doc.fr --target @/test.en --from fr --to en",
            "corpus convert --out", "corpus convert --source @/doc.fr --target @/test.en --from fr --to en",
            "memory export --out", "memory export --model @/run");

    @TempDir
    static Path data;

    @TempDir
    Path scratch;

    @BeforeAll
    static void train() throws IOException {
        TinyExperiment.in(data);
        assertThat(execute("run @/tiny.yaml --out @/run")).isZero();
        Files.copy(data.resolve("test.fr"), data.resolve("doc.fr"));
        Files.createLink(data.resolve("run/model/doc.fr"), data.resolve("doc.fr"));
    }

    @TestFactory
    Stream<DynamicTest> noCommandReplacesAnInputOrAUsersFile() {
        return leaves(Commands.whole())
                .flatMap(command -> command.args().stream()
                        .filter(CommandFiles::isPath)
                        .filter(ArgSpec::isOption)
                        .map(flag -> DynamicTest.dynamicTest(
                                key(command, flag), () -> holdToRule(command, (OptionSpec) flag))));
    }

    private void holdToRule(CommandSpec command, OptionSpec flag) throws IOException {
        Optional<Written.Kind> kind = CommandFiles.kindOfOutput(flag);
        assertThat(kind.isPresent())
                .as("a path is either marked as @Written or listed as not replaced")
                .isNotEqualTo(NOT_REPLACED.contains(flag.longestName()));
        if (kind.isEmpty()) {
            return;
        }
        assertThat(command.userObject()).isInstanceOf(BaseCommand.class);
        if (kind.get() == Written.Kind.FOLDER) {
            assertThat(FOLDERS).containsKey(key(command, flag));
            keepsUsersFiles(FOLDERS.get(key(command, flag)), flag.longestName());
            return;
        }
        for (ArgSpec input : command.args()) {
            if (CommandFiles.isPath(input) && CommandFiles.kindOfOutput(input).isEmpty()) {
                refusesInput(command, flag, input);
            }
        }
        if (kind.get() == Written.Kind.CORPUS) {
            assertThat(PREFIXES).containsKey(key(command, flag));
            String line = PREFIXES.get(key(command, flag)) + " " + flag.longestName();
            assertThat(execute(line + " " + scratch.resolve("doc"))).isZero();
            assertThat(execute(line + " @/doc")).isEqualTo(2);
            assertThat(data.resolve("doc.fr")).hasSameTextualContentAs(data.resolve("test.fr"));
        }
    }

    private void refusesInput(CommandSpec command, OptionSpec output, ArgSpec input) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "case");
        Path file = mine(folder.resolve("in/mine.jar"));
        Path named = Set.of("MODEL", "DIR", "RUN").contains(input.paramLabel()) ? file.getParent() : file;
        List<String> words = new ArrayList<>(List.of(name(command).split(" ")));
        for (ArgSpec each : command.args()) {
            if (each.equals(input) || (each.required() && !each.equals(output))) {
                if (each instanceof OptionSpec option) {
                    words.add(option.longestName());
                }
                words.add((each.equals(input) ? named : folder.resolve("other")).toString());
            }
        }
        for (Path alias : List.of(
                file,
                folder.resolve("in/../in/mine.jar"),
                Files.createSymbolicLink(folder.resolve("symbolic"), file),
                Files.createLink(folder.resolve("hard"), file))) {
            String[] line = Stream.concat(words.stream(), Stream.of(output.longestName(), alias.toString()))
                    .toArray(String[]::new);
            List<CommandLine> parsed =
                    Commands.forArguments(line).parseArgs(line).asCommandLineList();
            assertThatThrownBy(new CommandFiles(parsed.get(parsed.size() - 1).getCommandSpec())::check, "%s", words)
                    .hasMessageContaining(alias + " is an input");
        }
    }

    private void keepsUsersFiles(List<String> lineAndFiles, String flag) throws IOException {
        String line = lineAndFiles.get(0) + " " + flag + " ";
        List<String> names = lineAndFiles.subList(1, lineAndFiles.size());
        for (String name : names) {
            Path folder = Files.createTempDirectory(scratch, "foreign");
            Path file = mine(folder.resolve(name));
            assertThat(execute(line + folder)).as(name).isEqualTo(2);
            assertThat(file).hasContent(MINE);
        }
        Path own = Files.createTempDirectory(scratch, "own");
        mine(own.resolve(".DS_Store"));
        assertThat(execute(line + own)).isZero();
        List<Path> written = tree(own);
        for (Path each : written) {
            Files.setPosixFilePermissions(each, PosixFilePermissions.fromString("rwx------"));
            if (Files.isDirectory(each) && !each.startsWith(own.resolve("steps"))) {
                mine(each.resolve("backup.tmx"));
            }
        }
        List<Path> before = tree(own);
        assertThat(execute(line + own)).as("again").isZero();
        assertThat(tree(own)).containsAll(before);
        for (Path each : written) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)))
                    .as("%s", each)
                    .isEqualTo("rwx------");
        }
    }

    @Test
    void anEditedResultIsTheUsersButAnUneditedExperimentRunsAgainInPlace() throws IOException {
        Path run = TrainedRun.copy(data.resolve("run"), scratch).getParent();
        Path experiment = run.resolve("experiment.yaml");
        assertThat(execute("run " + experiment + " --out " + run)).isZero();
        String edited = Files.readString(experiment).replace("beam: 50", "beam: 51");
        Files.writeString(experiment, edited);
        assertThat(execute("run @/tiny.yaml --out " + run)).isEqualTo(2);
        assertThat(experiment).hasContent(edited);
    }

    @Test
    void aRunWithNoListsIsStillBravosAndLosesOnlyItsOwnFiles() throws IOException {
        Path model = TrainedRun.copy(data.resolve("run"), scratch);
        Files.delete(scratch.resolve(".bravo-files"));
        Files.delete(model.resolve(".bravo-files"));
        Path stale = Files.copy(model.resolve("aligner/model3.bin"), model.resolve("aligner/model4.bin"));
        Path backup = Files.copy(model.resolve("aligner/model3.bin"), model.resolve("aligner/backup.bin"));
        Path notes = mine(model.resolve("glossary/notes.txt"));
        assertThat(execute("run @/tiny.yaml --out " + scratch)).isZero();
        assertThat(notes).hasContent(MINE);
        assertThat(TrainedRun.open(model)).isNotNull();
        assertThat(stale).doesNotExist();
        assertThat(backup).exists();
    }

    @Test
    void standardInputAndAFileInASettingAreInputs() throws IOException {
        Path file = mine(scratch.resolve("text"));
        List<String> line = new ArrayList<>(List.of("bash", "-c", "exec \"$@\" <\"$0\"", file.toString()));
        ProcessBuilder command = Cli.command("translate", "--model", data.resolve("run"), "--out", file);
        line.addAll(command.command());
        assertThat(Cli.run(command.command(line), "").refusal()).contains("standard input");
        assertThat(execute("translate --model @/run @/test.fr --set glossary=[" + file + "] --out " + file))
                .isEqualTo(2);
        assertThat(file).hasContent(MINE);
    }

    @Test
    void aFailureIsReportedWhateverTheOutputIsCalled() throws IOException {
        Path under = mine(scratch.resolve("broken pipe")).resolve("a/claim.txt");
        assertThat(Cli.bravo("translate", "--model", data + "/run", data + "/test.fr", "--out", under)
                        .status())
                .isNotZero();
    }

    @Test
    void javasOwnWarningsStayOutOfTheResults() throws IOException {
        ProcessBuilder command = Cli.command("tokenize");
        command.environment().put("BRAVO_JAVA_OPTS", "-Xmx64m");
        assertThat(Cli.run(command, "1\n").lines()).containsExactly("1");
    }

    private static int execute(String line) throws IOException {
        Object[] words = Stream.of(line.split(" "))
                .map(word -> word.replace("@", data.toString()))
                .toArray();
        return Cli.bravo(words).status();
    }

    private static Path mine(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, MINE);
    }

    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> tree = Files.walk(folder)) {
            return tree.toList();
        }
    }

    private static Stream<CommandSpec> leaves(CommandLine command) {
        return command.getSubcommands().isEmpty()
                ? Stream.of(command.getCommandSpec())
                : command.getSubcommands().values().stream().flatMap(UsersFilesIT::leaves);
    }

    private static String key(CommandSpec command, ArgSpec flag) {
        return name(command) + " " + ((OptionSpec) flag).longestName();
    }

    private static String name(CommandSpec command) {
        return command.qualifiedName().substring("bravo ".length());
    }
}

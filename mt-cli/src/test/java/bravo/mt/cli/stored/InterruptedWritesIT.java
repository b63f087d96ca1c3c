package bravo.mt.cli.stored;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.translator.model.WrittenFiles;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each command that writes, when it is killed and when the disk is full. Only Linux reports a new file at once. */
@EnabledOnOs(OS.LINUX)
class InterruptedWritesIT {
    private static final String PAIRS = " --source long.fr --target long.en";
    private static final String LANGUAGES = " --from fr --to en";
    private static final String MEMORY = "run/model/memory";

    private static final List<Writing> WRITINGS = List.of(
            new Writing("train --source train.fr --target train.en --out run/model" + LANGUAGES, "run/model"),
            new Writing("run words.yaml --out run", "run/model"),
            new Writing("demo --out run --set corpus.train=test --set corpus.test=2 --set metrics=exact", "run/model"),
            new Writing("align --save aligners/model1" + PAIRS, "aligners/model1"),
            new Writing("lm train long.en --order 2 --out old.bin", "old.bin"),
            new Writing("lm convert trigrams.bin --out old.arpa", "old.arpa"),
            new Writing("corpus convert --out old.tmx" + PAIRS + LANGUAGES, "old.tmx"),
            new Writing("corpus split --out sets --dev-pairs 5 --test-pairs 5" + PAIRS + LANGUAGES, "sets/train.fr"),
            new Writing("glossary --tokenized --out old.tsv" + PAIRS, "old.tsv"),
            new Writing("sentalign --out old.tsv" + PAIRS + LANGUAGES, "old.tsv"),
            new Writing("memory add --model run --source test.fr --target test.en", MEMORY),
            new Writing("memory remove --model run 2", MEMORY),
            new Writing("memory remove --model run 2 --erase", MEMORY),
            new Writing("memory prune --model run --apply", MEMORY),
            new Writing("memory export --model run --out old.tmx", "old.tmx"),
            new Writing("verdicts import verdicts.tsv --verdicts verdicts/store", "verdicts/store"),
            new Writing("compare run test.en --out old.html", "old.html"),
            new Writing("translate --model run long.fr --out old.txt", "old.txt"));

    private static final List<String> PRINTINGS = List.of(
            "phrases export --model run",
            "verdicts export --verdicts verdicts/store",
            "memory export --model run",
            "corpus convert" + PAIRS + LANGUAGES,
            "glossary" + PAIRS,
            "translate --model run test.fr");

    @TempDir
    Path scratch;

    /** A command, and the file or folder that it replaces or adds to. */
    private record Writing(String line, String target) {
        /** What a user finds there: a memory's pairs, a store's verdicts, or else the bytes. */
        Object state(Path folder) throws IOException {
            if (target.equals(MEMORY)) {
                return Reading.memory(folder.resolve("run"), "pair");
            }
            if (target.startsWith("verdicts")) {
                return Reading.verdicts(folder.resolve("verdicts"));
            }
            if (target.equals("run/model")) {
                // Opening it also puts it back, if the kill came in the instant in which it stood aside.
                assertThat(Reading.memory(folder.resolve(target), "pair")).anyMatch(pair -> pair.contains("horse"));
            }
            Map<String, Integer> hashes = Folders.hashes(folder.resolve(target));
            hashes.keySet().removeIf(name -> name.contains("being-replaced"));
            return hashes;
        }

        Path watched(Path folder) {
            return target.equals(MEMORY)
                    ? folder.resolve(target)
                    : folder.resolve(target).getParent();
        }

        /** Whether a change to a file of this name shows that the writing has begun. */
        boolean beginsWith(String name) {
            if (target.startsWith("verdicts")) {
                return name.equals("store");
            }
            return name.contains(".partial-")
                    && (target.equals(MEMORY)
                            || name.startsWith("." + Path.of(target).getFileName()));
        }
    }

    @TestFactory
    List<DynamicTest> aKillOrAFullDiskLeavesWhatWasThereAndTheCommandThenSucceeds() {
        // Two at a time, since most of the time goes on starting Java.
        ExecutorService threads = Executors.newFixedThreadPool(2);
        List<DynamicTest> tests = new ArrayList<>();
        for (Writing writing : WRITINGS) {
            Future<?> done = threads.submit(() -> {
                interrupt(writing);
                return null;
            });
            tests.add(DynamicTest.dynamicTest(writing.line(), done::get));
        }
        threads.shutdown();
        return tests;
    }

    @TestFactory
    Stream<DynamicTest> aFullStandardOutputIsAFailure() throws IOException {
        Path folder = workplace();
        return PRINTINGS.stream()
                .map(line -> DynamicTest.dynamicTest(
                        line,
                        () -> assertFailsWith(
                                Shell.bravo(folder, line).redirectOutput(new File("/dev/full")), "No space left")));
    }

    @Test
    void aSignalToStopLeavesNoTemporaryFiles() throws IOException, InterruptedException {
        Path folder = workplace();
        Path temporary = Files.createDirectory(scratch.resolve("tmp"));
        ProcessBuilder simulate = Shell.bravo(folder, "memory simulate --model run" + PAIRS);
        simulate.environment().merge("BRAVO_JAVA_OPTS", " -Djava.io.tmpdir=" + temporary, String::concat);
        stopOnceItWrites(simulate, temporary);
        // This one waits for its input, with its output begun.
        stopOnceItWrites(Shell.bravo(folder, "translate --model run --out " + temporary.resolve("out")), temporary);
    }

    private static void stopOnceItWrites(ProcessBuilder command, Path empty) throws IOException, InterruptedException {
        Process process = command.start();
        while (process.isAlive() && empty.toFile().list().length == 0) {
            Thread.sleep(10);
        }
        // The pause lets it begin to fill what it has made. Unlike a process, its handle leaves the input open.
        Thread.sleep(100);
        process.toHandle().destroy();
        assertThat(process.waitFor()).as("the status after SIGTERM").isEqualTo(143);
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    void anAdditionWhoseResultCannotBePrintedSaysThatItWasMade() throws IOException {
        ProcessBuilder add = Shell.bravo(workplace(), "memory add --model run --pair chat cat");
        assertThat(Shell.run(add.redirectOutput(new File("/dev/full"))).messages())
                .contains("added 1 pair", "No space left");
    }

    private void interrupt(Writing writing) throws IOException, InterruptedException {
        Path folder = workplace();
        Object before = writing.state(folder);
        kill(writing, folder);
        Object killed = writing.state(folder);
        if (!killed.equals(before)) {
            // The kill came too late, and what it left must equal the finished result.
            folder = workplace();
        }

        ProcessBuilder limited = Shell.bravo(folder, writing.line());
        limited.command(
                Stream.concat(Stream.of("bash", "-c", "ulimit -f 1 && exec \"$@\"", "bash"), limited.command().stream())
                        .toList());
        assertFailsWith(limited, "File too large", writing.target().split("/", -1)[0]);
        assertThat(writing.state(folder)).as("after a full disk").isEqualTo(before);

        Shell.succeed(folder, writing.line());
        Object after = writing.state(folder);
        assertThat(after).as("after a success").isNotEqualTo(before);
        assertThat(killed).as("after a kill").isIn(before, after);
        try (Stream<Path> tree = Files.walk(folder)) {
            assertThat(tree)
                    .as("what is left over")
                    .noneMatch(path -> path.toString().contains(".partial-"));
        }
    }

    private static void kill(Writing writing, Path folder) throws IOException, InterruptedException {
        try (WatchService watcher = folder.getFileSystem().newWatchService()) {
            writing.watched(folder)
                    .register(watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
            Path messages = Files.createTempFile(folder.getParent(), "messages", "");
            Process process = Shell.bravo(folder, writing.line())
                    .redirectError(Redirect.to(messages.toFile()))
                    .start();
            try {
                assertThat(awaitWriting(writing, watcher, process))
                        .as("a temporary file appears\n" + Files.readString(messages))
                        .isTrue();
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
    }

    /** Kills the process as soon as it begins to write. False if it ends without that. */
    private static boolean awaitWriting(Writing writing, WatchService watcher, Process process)
            throws InterruptedException {
        while (true) {
            boolean alive = process.isAlive();
            WatchKey key = watcher.poll(1, TimeUnit.SECONDS);
            if (key == null && !alive) {
                return false;
            }
            if (key != null) {
                if (key.pollEvents().stream().anyMatch(event -> writing.beginsWith(String.valueOf(event.context())))) {
                    process.destroyForcibly();
                    return true;
                }
                key.reset();
            }
        }
    }

    private static void assertFailsWith(ProcessBuilder command, String... words) throws IOException {
        Shell.Ending ending = Shell.run(command);
        assertThat(ending.status()).as(ending.messages()).isBetween(1, 2);
        assertThat(ending.messages()).doesNotContain("Exception", "\tat ");
        assertThat(ending.messages().lines().reduce("", (earlier, last) -> last))
                .startsWith("bravo: ")
                .contains(words);
    }

    /** A folder with the commands' inputs, and something older in the place of each result. */
    private Path workplace() throws IOException {
        Path folder = Folders.copy(Making.RECIPES, Files.createTempDirectory(scratch, "work"));
        new Fixture(Kind.RUN, 1).unpack(folder.resolve("run"));
        new Fixture(Kind.ALIGNERS, 1).unpack(folder.resolve("aligners"));
        new Fixture(Kind.VERDICTS, 1).unpack(folder.resolve("verdicts"));
        new Fixture(Kind.LANGUAGE_MODELS, 1).unpack(folder);
        new WrittenFiles(folder.resolve("sets"))
                .replace(List.of("train.fr"), sets -> Files.writeString(sets.resolve("train.fr"), "old\n"));
        for (String name : List.of("old.bin", "old.arpa", "old.tmx", "old.tsv", "old.html", "old.txt")) {
            Files.writeString(folder.resolve(name), "old\n");
        }
        for (String language : List.of("fr", "en")) {
            Path sample = Path.of("src/main/resources/bravo/mt/cli/sample/train." + language);
            Files.write(
                    folder.resolve("long." + language),
                    Files.readAllLines(sample).subList(0, 100));
        }
        Files.write(
                folder.resolve("verdicts.tsv"),
                Files.readAllLines(folder.resolve("long.fr")).stream()
                        .limit(20)
                        .map(source -> source + "\tnothing\twrong")
                        .toList());
        return folder;
    }
}

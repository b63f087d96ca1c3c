import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.memory.store.IndexedStore;
import bravo.mt.support.WhitespaceWords;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * {@code FOLDER KILLS}: kills that many writers, two at a time, while this process reads. Prints the pairs that they
 * acknowledged, those of them that are lost, the additions that are there in part, and the rounds that cut a merge.
 */
final class KilledWriters {
    private static final IndexedStore STORE = new IndexedStore(null, 6, 100_000);

    private KilledWriters() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        Corpus none = new Corpus(Text.of(), Text.of());
        STORE.create(new LanguagePair("fr", "en"), Pairs.of(List.of()), none, folder, Job.silent(1));
        Memory reader = STORE.open(folder);
        Map<Integer, Example> acknowledged = new HashMap<>();
        Random random = new Random(1);
        long lost = 0;
        int partial = 0;
        int merges = 0;
        for (int killed = 0; killed < Integer.parseInt(args[1]); killed += 2) {
            List<Process> writers = List.of(start(folder, killed), start(folder, killed + 1));
            for (Process writer : writers) {
                BufferedReader lines = writer.inputReader();
                note(lines.readLine(), acknowledged);
                for (long until = System.nanoTime() + random.nextInt(40_000_000); System.nanoTime() < until; ) {
                    reader.refresh();
                    Thread.sleep(1);
                }
                writer.toHandle().destroyForcibly();
                writer.waitFor();
                lines.lines().filter(line -> line.endsWith(" .")).forEach(line -> note(line, acknowledged));
            }
            try (Stream<Path> files = Files.list(folder)) {
                merges += files.anyMatch(file -> file.toString().contains(".partial-")) ? 1 : 0;
            }
            Memory memory = STORE.open(folder);
            partial += memory.end() % 2;
            lost = Math.max(lost, missing(memory, acknowledged));
        }
        System.out.println(acknowledged.size() + " " + lost + " " + partial + " " + merges);
    }

    private static long missing(Memory memory, Map<Integer, Example> acknowledged) {
        return acknowledged.entrySet().stream()
                .filter(pair ->
                        !pair.getValue().equals(memory.example(pair.getKey()).orElse(null))
                                || !memory.wholeMatches(pair.getValue().sourceWords(), 1)
                                        .contains(pair.getKey()))
                .count();
    }

    private static Process start(Path folder, int writer) throws IOException {
        String java = ProcessHandle.current().info().command().orElseThrow();
        String path = System.getProperty("java.class.path");
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        path,
                        Writer.class.getName(),
                        folder.toString(),
                        "w" + writer)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static void note(String line, Map<Integer, Example> acknowledged) {
        List<String> fields = WhitespaceWords.of(line);
        for (int i = 0; i < 2; i++) {
            if (acknowledged.put(
                            Integer.parseInt(fields.get(0)) + i,
                            pairs(fields.get(1)).get(i))
                    != null) {
                throw new IllegalStateException("a number was given twice: " + line);
            }
        }
    }

    private static List<Example> pairs(String name) {
        return Stream.of("un ".concat(name), "deux ".concat(name))
                .map(text -> new Example(text, name, WhitespaceWords.of(text), List.of(name), List.of()))
                .toList();
    }

    /** Adds two pairs at a time until it is killed, and prints each addition once it has returned. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] args) throws IOException {
            Memory memory = STORE.open(Path.of(args[0]));
            for (int i = 0; !System.out.checkError(); i++) {
                String name = args[1] + "-" + i;
                System.out.println(memory.add(pairs(name)) + " " + name + " .");
            }
        }
    }
}

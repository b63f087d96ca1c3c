import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.memory.store.IndexedStore;
import bravo.mt.support.WhitespaceWords;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** {@code index|use FOLDER SOURCE TARGET}: indexes tokenized pairs, or times searches and additions of others. */
final class MemoryTiming {
    private interface Step {
        void take(int number) throws IOException;
    }

    private MemoryTiming() {}

    public static void main(String[] args) throws IOException {
        if (args[0].equals("index")) {
            index(Path.of(args[1]), Path.of(args[2]), Path.of(args[3]));
        } else {
            use(Path.of(args[1]), Files.readAllLines(Path.of(args[2])), Files.readAllLines(Path.of(args[3])));
        }
    }

    private static void index(Path folder, Path source, Path target) throws IOException {
        Pairs text = action -> {
            try (BufferedReader sources = Files.newBufferedReader(source);
                    BufferedReader targets = Files.newBufferedReader(target)) {
                for (String line = sources.readLine(); line != null; line = sources.readLine()) {
                    action.accept(new TextPair(line, targets.readLine()));
                }
            }
        };
        Corpus words = new Corpus(words(source), words(target));
        new IndexedStore().create(new LanguagePair("fr", "en"), text, words, folder, Job.silent(2));
    }

    private static Text words(Path file) throws IOException {
        Text.Builder text = new Text.Builder(new Vocabulary());
        try (Stream<String> lines = Files.lines(file)) {
            lines.forEach(line -> text.add(WhitespaceWords.of(line)));
        }
        return text.build();
    }

    private static void use(Path folder, List<String> sources, List<String> targets) throws IOException {
        time("open", 20, i -> new IndexedStore().open(folder));
        Memory memory = new IndexedStore().open(folder);
        List<List<String>> inputs = sources.stream().map(WhitespaceWords::of).toList();
        time("chunks", inputs.size(), i -> memory.chunks(inputs.get(i), 2, 5));
        time("fuzzy", inputs.size(), i -> memory.similar(inputs.get(i), 0.5, 5));
        time("nearest", inputs.size() / 4, i -> memory.similar(inputs.get(i), 0, 5));
        time(
                "add",
                inputs.size(),
                i -> memory.add(List.of(new Example(
                        sources.get(i),
                        targets.get(i),
                        inputs.get(i),
                        WhitespaceWords.of(targets.get(i)),
                        List.of()))));
    }

    /** Prints the median, the 95th percentile and the greatest, in milliseconds. */
    private static void time(String name, int count, Step step) throws IOException {
        double[] times = new double[count];
        for (int i = 0; i < count; i++) {
            long start = System.nanoTime();
            step.take(i);
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        System.out.println(name + " " + times[count / 2] + " " + times[count * 95 / 100] + " " + times[count - 1]);
    }
}

package bravo.mt.memory.store;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.Chunk.Occurrence;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
    private static final List<String> WORDS =
            List.of("le", "le", "le", "Le", "le", "de", "de", "été", "Été", ",", "3", "4,5", "lundi", "Mardi", "rare");

    private final Random random = new Random(9);
    private final NavigableMap<Integer, Example> held = new TreeMap<Integer, Example>().descendingMap();

    @TempDir
    Path folder;

    @Test
    void searchesEqualANaiveScanThroughAdditionsRemovalsAndMerges() throws IOException {
        IndexedStore store = new IndexedStore(null, 7, 1500);
        String[] sentences = Stream.generate(this::sentence).limit(300).toArray(String[]::new);
        Memory writer = Memories.create(store, folder, 2, sentences);
        Memory reader = store.open(folder);
        IntStream.range(0, sentences.length).forEach(i -> held.put(i, Memories.trained(sentences[i])));
        for (int step = 0; step < 50; step++) {
            long before = reader.refresh();
            change(writer);
            assertThat(reader.refresh()).isGreaterThan(before);
            compare(
                    List.of(writer, reader, store.open(folder)).get(step % 3),
                    WhitespaceWords.of(sentence() + " " + word()));
        }
        for (int number = -1; number <= reader.end(); number++) {
            assertThat(reader.example(number)).isEqualTo(Optional.ofNullable(held.get(number)));
        }
        assertThat(reader.trained()).isEqualTo(300);
    }

    @Test
    void theNewestOfManyEqualSentencesComeFirst() throws IOException {
        String[] sentences = Collections.nCopies(5000, "a a a b").toArray(String[]::new);
        Memory memory = Memories.create(new IndexedStore(), folder, 1, sentences);
        memory.remove(List.of(4998));
        assertThat(memory.wholeMatches(WhitespaceWords.of("a a a b"), 2)).containsExactly(4999, 4997);
        assertThat(memory.chunks(WhitespaceWords.of("a a"), 2, 3).get(0).occurrences())
                .containsExactly(new Occurrence(4999, 1), new Occurrence(4999, 0), new Occurrence(4997, 1));
    }

    @Test
    void anEmptyMemoryFindsNothing() throws IOException {
        Memory memory = Memories.create(new IndexedStore(), folder, 1);
        compare(memory, WhitespaceWords.of("le 3"));
        assertThat(memory.similar(List.of(), 0, 5)).isEmpty();
    }

    private void change(Memory memory) throws IOException {
        if (random.nextInt(3) == 0) {
            int number = List.copyOf(held.keySet()).get(random.nextInt(random.nextBoolean() ? 5 : held.size()));
            memory.remove(List.of(number, number));
            held.remove(number);
        } else {
            List<Example> examples = Stream.generate(this::sentence)
                    .limit(1 + random.nextInt(3))
                    .map(Memories::added)
                    .toList();
            int first = memory.add(examples);
            IntStream.range(0, examples.size()).forEach(i -> held.put(first + i, examples.get(i)));
        }
    }

    private void compare(Memory memory, List<String> input) {
        int limit = 1 + random.nextInt(12);
        double least = random.nextInt(4) / 5.0;
        List<String> start = input.subList(0, Math.min(input.size(), 12));
        assertThat(memory.chunks(start, 1, limit)).isEqualTo(scan(keys(start), limit));
        assertThat(memory.chunks(start, 3, limit))
                .isEqualTo(scan(keys(start), limit).stream()
                        .filter(chunk -> chunk.to() - chunk.from() >= 3)
                        .toList());
        List<String> whole = input.subList(0, Math.min(input.size(), 2));
        assertThat(memory.wholeMatches(whole, limit))
                .isEqualTo(held.entrySet().stream()
                        .filter(pair -> keys(pair.getValue().sourceWords()).equals(keys(whole)))
                        .map(Map.Entry::getKey)
                        .limit(limit)
                        .toList());
        assertThat(memory.similar(input, least, limit))
                .isEqualTo(held.entrySet().stream()
                        .map(pair -> new FuzzyMatch(
                                pair.getKey(), similarity(input, pair.getValue().sourceWords())))
                        .filter(match -> match.similarity() >= least)
                        .sorted(Comparator.comparingDouble(FuzzyMatch::similarity)
                                .reversed())
                        .limit(limit)
                        .toList());
    }

    private List<Chunk> scan(List<String> input, int limit) {
        Map<Integer, List<String>> corpus = new LinkedHashMap<>();
        held.forEach((number, example) -> corpus.put(number, keys(example.sourceWords())));
        List<Chunk> chunks = new ArrayList<>();
        for (int from = 0; from < input.size(); from++) {
            for (int to = from + 1; to <= input.size(); to++) {
                List<String> run = input.subList(from, to);
                List<Occurrence> found = new ArrayList<>();
                corpus.forEach((number, words) -> {
                    for (int at = words.size() - run.size(); at >= 0 && found.size() < limit; at--) {
                        if (words.subList(at, at + run.size()).equals(run)) {
                            found.add(new Occurrence(number, at));
                        }
                    }
                });
                if (!found.isEmpty()) {
                    chunks.add(new Chunk(from, to, found));
                }
            }
        }
        return chunks;
    }

    private static List<String> keys(List<String> words) {
        return words.stream()
                .map(word -> switch (word) {
                    case "3", "4,5" -> "NUMBER";
                    case "lundi", "Mardi" -> "DAY";
                    default -> word.toLowerCase(Locale.ROOT);
                })
                .toList();
    }

    private static double similarity(List<String> one, List<String> other) {
        int[][] edits = new int[one.size() + 1][other.size() + 1];
        for (int i = 0; i <= one.size(); i++) {
            for (int j = 0; j <= other.size(); j++) {
                edits[i][j] = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(edits[i - 1][j], edits[i][j - 1]) + 1,
                                edits[i - 1][j - 1] + (one.get(i - 1).equalsIgnoreCase(other.get(j - 1)) ? 0 : 1));
            }
        }
        int longer = Math.max(one.size(), other.size());
        return (double) (longer - edits[one.size()][other.size()]) / longer;
    }

    /** Some are empty, and some longer than the 64 words of a bit vector. */
    private String sentence() {
        int length = random.nextInt(8) == 0 ? 60 + random.nextInt(90) : random.nextInt(9);
        return Stream.generate(this::word).limit(length).collect(Collectors.joining(" "));
    }

    private String word() {
        return random.nextInt(12) == 0 ? "w" + random.nextInt(60) : WORDS.get(random.nextInt(WORDS.size()));
    }
}

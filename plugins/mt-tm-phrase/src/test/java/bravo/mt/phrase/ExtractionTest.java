package bravo.mt.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.search.Engine;
import bravo.mt.phrase.extract.LinkChoice;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractionTest {
    private static final int MAX_LENGTH = 4;

    /** Where a stored pair has its count, its two orientations that are checked, and its target's count. */
    private static final int[] CHECKED = {0, 1, 6, 10};

    @TempDir
    Path folder;

    @Test
    void pairsCountsAndOrientationsAreThoseOfBruteForce() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            Toy toy = Toy.random(seed, 30, 3);
            boolean hierarchical = seed % 2 == 0;
            Toy.settings(MAX_LENGTH, hierarchical, LinkChoice.BEST).train(toy.corpus, toy, folder, Job.silent(1));
            PhraseTable table = PhraseTable.read(folder);
            Map<List<List<String>>, int[]> stored = new HashMap<>();
            for (int word = 1; word < table.source().size(); word++) {
                collect(table, table.root(word), List.of(table.source().word(word)), stored);
            }
            Map<List<List<String>>, int[]> expected = bruteForce(toy, hierarchical);
            assertThat(stored.keySet()).isEqualTo(expected.keySet());
            expected.forEach((pair, counts) ->
                    assertThat(stored.get(pair)).as("%s", pair).isEqualTo(counts));
        }
    }

    @Test
    void alignmentsThatAgreeScoreAsOneDoes() throws IOException {
        Toy toy = Toy.random(1, 30, 3);
        Engine one = toy.engine(Toy.settings(3, true, LinkChoice.BEST), folder);
        Engine two = toy.engine(Toy.settings(3, true, LinkChoice.BEST, LinkChoice.POSTERIOR), folder);
        List<String> input = List.of("w0", "w1", "w2");
        Map<String, Double> scores = Toy.score(two, input, two.propose(input));
        assertThat(scores).containsEntry("not-best", 0.0).containsEntry("not-posterior", 0.0);
        Toy.score(one, input, one.propose(input))
                .forEach((name, value) -> assertThat(scores.get(name)).as(name).isCloseTo(value, within(1e-3)));
    }

    @Test
    void aPairThatOneAlignmentLacksIsMarked() throws IOException {
        Engine engine = new Toy("a b | x | 0-0 1-0")
                .engine(Toy.settings(3, true, LinkChoice.BEST, LinkChoice.INTERSECTION), folder);
        List<String> input = List.of("a");
        assertThat(Toy.score(engine, input, engine.propose(input)))
                .containsEntry("not-best", 1.0)
                .containsEntry("not-intersection", 0.0);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBytes() throws IOException {
        Toy toy = Toy.random(1, 25_000, 50);
        for (int threads : new int[] {1, 3}) {
            Path own = Files.createDirectory(folder.resolve("threads" + threads));
            new PhraseEngineTrainer().train(toy.corpus, toy, own, Job.silent(threads));
        }
        for (String file : List.of("phrases.bin", "counts.bin")) {
            assertThat(Files.mismatch(folder.resolve("threads1/" + file), folder.resolve("threads3/" + file)))
                    .isEqualTo(-1);
        }
    }

    private static Map<List<List<String>>, int[]> bruteForce(Toy toy, boolean hierarchical) {
        Map<List<List<String>>, int[]> counts = new HashMap<>();
        Map<List<String>, Integer> targets = new HashMap<>();
        for (int pair = 0; pair < toy.corpus.size(); pair++) {
            List<String> source = toy.corpus.source().words(pair);
            List<String> target = toy.corpus.target().words(pair);
            BruteForce force = new BruteForce(toy.links.get(pair), source.size(), target.size());
            for (BruteForce.Box box : force.boxes()) {
                List<String> from = source.subList(box.from(), box.to() + 1);
                List<String> to = target.subList(box.first(), box.last() + 1);
                if (Math.max(from.size(), to.size()) <= MAX_LENGTH) {
                    int[] numbers = counts.computeIfAbsent(List.of(from, to), key -> new int[CHECKED.length]);
                    numbers[0]++;
                    numbers[1] += force.followsInOrder(box, hierarchical) ? 1 : 0;
                    numbers[2] += force.isSwappedWithNext(box, hierarchical) ? 1 : 0;
                    targets.merge(to, 1, Integer::sum);
                }
            }
        }
        counts.forEach((pair, numbers) -> numbers[3] = targets.get(pair.get(1)));
        return counts;
    }

    private static void collect(PhraseTable table, long node, List<String> source, Map<List<List<String>>, int[]> all) {
        if (node == PhraseTable.ABSENT) {
            return;
        }
        for (PhrasePair pair : table.translations(node).pairs()) {
            List<String> target =
                    Arrays.stream(pair.target()).mapToObj(table.target()::word).toList();
            all.put(
                    List.of(source, target),
                    Arrays.stream(CHECKED).map(i -> pair.numbers()[i]).toArray());
        }
        for (int word : table.nextWords(node)) {
            List<String> longer = new ArrayList<>(source);
            longer.add(table.source().word(word));
            collect(table, table.child(node, word), longer, all);
        }
    }
}

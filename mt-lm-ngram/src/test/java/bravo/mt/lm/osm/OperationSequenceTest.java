package bravo.mt.lm.osm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationSequenceTest {
    @TempDir
    Path folder;

    @Test
    void aVerbAtTheEndLeavesAGapAndJumpsBack() {
        assertThat(spell("sie hat es gelesen .", "she has read it .", "0-0 1-1 3-2 2-3 4-4"))
                .isEqualTo("=sie:she =hat:has _ =gelesen:read <1 =es:it > =.:.");
    }

    @Test
    void aUnitWithAGapIsContinued() {
        assertThat(spell("ne va pas", "does not go", "0-1 2-1 1-2")).isEqualTo("+does =ne pas:not _ & <1 =va:go");
    }

    @Test
    void gapsAreCountedFromTheRightAndReopenedWhenLeft() {
        assertThat(spell("a b c d e", "C E A D B", "2-0 4-1 0-2 3-3 1-4"))
                .isEqualTo("_ =c:C _ =e:E <2 =a:A _ <1 =d:D <1 =b:B");
    }

    @Test
    void aWordIsDeletedOnceBothNeighboursAreGenerated() {
        assertThat(spell("a x b", "A B", "0-0 2-1")).isEqualTo("=a:A -x =b:B");
        assertThat(spell("a x b", "B A", "0-1 2-0")).isEqualTo("_ =b:B <1 =a:A -x");
    }

    @Test
    void anyConsistentSegmentationScoresAsTheWholePair() throws IOException {
        Random random = new Random(1);
        List<List<Phrase>> segmentations =
                Stream.generate(() -> segmentation(random)).limit(200).toList();
        List<OperationText.Pair> pairs =
                segmentations.stream().map(OperationSequenceTest::join).toList();
        OperationSequence trainer = new OperationSequence();
        train(trainer, pairs, folder, 2);
        Scorer scorer = trainer.load(folder);
        LanguageModel model = trainer.model().load(folder.resolve("sequence"));
        OperationVocabulary operations = new OperationVocabulary(model.vocabulary()::id);
        for (int i = 0; i < pairs.size(); i++) {
            OperationText.Pair pair = pairs.get(i);
            int[] sequence = pair.sequence(operations);
            double[] values = score(scorer, pair.source(), segmentations.get(i));
            assertThat(values).containsExactly(score(scorer, pair.source(), List.of(whole(pair))), within(1e-6));
            assertThat(values[0]).isCloseTo(model.score(sequence), within(1e-6));
            assertThat(values[1]).isEqualTo((double) Arrays.stream(sequence)
                    .filter(id -> id == operations.insertGap)
                    .count());
        }
    }

    @Test
    void overClassesTheSeenOrderWinsAndThreadsChangeNothing() throws IOException {
        OperationText.Pair seen = pair("chat noir", "black cat", "0-1 1-0");
        OperationSequence trainer = new OperationSequence(new OperationSequence().model(), 2);
        List<double[]> values = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Path own = Files.createDirectory(folder.resolve("threads" + threads));
            train(trainer, Collections.nCopies(10, seen), own, threads);
            values.add(score(trainer.load(own), seen.source(), List.of(whole(seen))));
            Phrase unseen = whole(pair("chat noir", "cat black", "0-0 1-1"));
            assertThat(score(trainer.load(own), seen.source(), List.of(unseen))[0])
                    .isLessThan(values.get(0)[0]);
        }
        assertThat(values.get(0)).containsExactly(values.get(1)).endsWith(1, 1, 2, 0);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Phrase(int[] positions, List<String> words, List<Link> links) implements Option {}

    /** Phrases of random links, at least one each, that tile up to 80 input words and are then shuffled. */
    private static List<Phrase> segmentation(Random random) {
        List<Phrase> phrases = new ArrayList<>();
        for (int left = 1 + random.nextInt(20), start = 0; left > 0; left--) {
            int length = 1 + random.nextInt(4);
            List<String> words = random.ints(1 + random.nextInt(4), 0, 3)
                    .mapToObj(word -> "t" + word)
                    .toList();
            List<Link> links = Stream.generate(() -> new Link(random.nextInt(length), random.nextInt(words.size())))
                    .limit(1 + random.nextInt(4))
                    .toList();
            phrases.add(new Phrase(IntStream.range(start, start + length).toArray(), words, links));
            start += length;
        }
        Collections.shuffle(phrases, random);
        return phrases;
    }

    private static OperationText.Pair join(List<Phrase> phrases) {
        List<String> source = new ArrayList<>();
        List<String> target = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (Phrase phrase : phrases) {
            phrase.links()
                    .forEach(link ->
                            links.add(new Link(phrase.positions()[link.source()], target.size() + link.target())));
            target.addAll(phrase.words());
            Arrays.stream(phrase.positions()).forEach(position -> source.add("s" + position % 5));
        }
        return new OperationText.Pair(source, target, links);
    }

    private static Phrase whole(OperationText.Pair pair) {
        return new Phrase(IntStream.range(0, pair.source().size()).toArray(), pair.target(), pair.links());
    }

    private static double[] score(Scorer scorer, List<String> input, List<Phrase> phrases) {
        double[] values = new double[scorer.features().size()];
        Scores scores = (feature, value) -> values[feature] += value;
        Scoring scoring = scorer.prepare(input, List.copyOf(phrases));
        int[] state = new int[3 + scoring.stateSize()];
        scoring.start(state, 3);
        for (int option = 0; option < phrases.size(); option++) {
            scoring.estimate(option, (feature, value) -> assertThat(value).isFinite());
            scoring.extend(option, state, 3, scores);
        }
        scoring.finish(state, 3, scores);
        return values;
    }

    private static void train(OperationSequence trainer, List<OperationText.Pair> pairs, Path folder, int threads)
            throws IOException {
        Text.Builder source = new Text.Builder(new Vocabulary());
        Text.Builder target = new Text.Builder(new Vocabulary());
        Map<List<List<String>>, List<Link>> links = new HashMap<>();
        for (OperationText.Pair pair : pairs) {
            source.add(pair.source());
            target.add(pair.target());
            links.put(List.of(pair.source(), pair.target()), pair.links());
        }
        trainer.train(new Corpus(source.build(), target.build()), new Given(links), folder, Job.silent(threads));
    }

    private record Given(Map<List<List<String>>, List<Link>> links) implements AlignmentModel {
        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return links.getOrDefault(List.of(source, target), List.of());
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {}
    }

    private static OperationText.Pair pair(String source, String target, String links) {
        return new OperationText.Pair(
                WhitespaceWords.of(source),
                WhitespaceWords.of(target),
                WhitespaceWords.of(links).stream()
                        .map(link -> new Link(link.charAt(0) - '0', link.charAt(2) - '0'))
                        .toList());
    }

    private static String spell(String source, String target, String links) {
        Vocabulary names = new Vocabulary();
        return Arrays.stream(pair(source, target, links).sequence(new OperationVocabulary(names::add)))
                .mapToObj(id -> names.word(id).replace('\t', ':'))
                .collect(Collectors.joining(" "));
    }
}

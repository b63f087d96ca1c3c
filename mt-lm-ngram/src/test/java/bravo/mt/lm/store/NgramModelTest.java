package bravo.mt.lm.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.store.PlainModel.Weights;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NgramModelTest {
    private final Path folder;
    private final Path file;

    NgramModelTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("model");
    }

    @Test
    void scoresAsAPlainMapDoesWhateverIsLeftOut() throws IOException {
        for (int order = 1; order <= 7; order++) {
            for (double leftOut : new double[] {0, 0.3, 0.9, 1}) {
                PlainModel plain = new PlainModel(order, order, order % 2 == 0 ? 4 : 200, 400, leftOut);
                assertAgrees(plain, NgramModel.open(plain.write(file, StorageOptions.DEFAULT)));
            }
        }
    }

    @Test
    void aStateIsTheLongestSuffixThatHasAFollowerOrABackOff() throws IOException {
        PlainModel plain = new PlainModel(2, 4, 12, 300, 0.6);
        NgramModel model = NgramModel.open(plain.write(file, StorageOptions.DEFAULT));
        Set<List<Integer>> needed = new HashSet<>(Set.of(List.of()));
        plain.ngrams.forEach((ngram, weights) -> IntStream.range(0, ngram.size() + (weights.logBackOff() == 0 ? 0 : 1))
                .forEach(length -> needed.add(ngram.subList(0, length))));
        Map<List<Integer>, Integer> states = new HashMap<>();
        int[] state = new int[model.stateSize()];
        for (int i = 0; i < 500; i++) {
            List<Integer> words = plain.bounded(plain.sentence());
            model.start(state, 0);
            for (int end = 2; end < words.size(); end++) {
                model.advance(state, 0, words.get(end - 1));
                List<Integer> suffix = words.subList(0, end);
                while (!needed.contains(suffix)) {
                    suffix = suffix.subList(1, suffix.size());
                }
                assertThat(states.computeIfAbsent(suffix, key -> state[0])).isEqualTo(state[0]);
            }
        }
        assertThat(states.values()).hasSizeGreaterThan(100).doesNotHaveDuplicates();
    }

    @Test
    void enumerationGivesBackEveryBitAndAnyMemoryWritesTheSameBytes() throws IOException {
        PlainModel plain = new PlainModel(3, 5, 500, 6000, 0.2);
        NgramModel model = NgramModel.open(plain.write(file, StorageOptions.DEFAULT));
        assertThat(contents(model).entrySet().containsAll(plain.ngrams.entrySet()))
                .isTrue();
        Path copy = folder.resolve("copy");
        try (NgramWriter writer =
                new NgramWriter(copy, plain.vocabulary, 5, new StorageOptions(StorageOptions.EXACT, 0))) {
            for (int length = 1; length <= 5; length++) {
                model.forEach(length, writer);
            }
            writer.finish();
        }
        assertThat(Files.mismatch(file, copy)).isEqualTo(-1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("model", "copy");
    }

    @Test
    void eightBitsErrByLessThanTwoStepsOfAnEvenScaleAndKeepZeroAndInfinity() throws IOException {
        PlainModel plain = new PlainModel(4, 3, 300, 3000, 0);
        plain.ngrams.put(List.of(1, 1), new Weights(Float.NEGATIVE_INFINITY, 0));
        Map<List<Integer>, Weights> stored =
                contents(NgramModel.open(plain.write(file, new StorageOptions(8, 1 << 20))));
        plain.ngrams.forEach((ngram, exact) -> {
            Weights rounded = Objects.requireNonNull(stored.get(ngram));
            assertThat(rounded.logProbability()).isCloseTo(exact.logProbability(), within(2 * 10f / 256));
            float allowed = exact.logBackOff() == 0 ? 0 : 2 * 3f / 256;
            assertThat(rounded.logBackOff()).isCloseTo(exact.logBackOff(), within(allowed));
        });
        assertThat(Files.size(file))
                .isLessThan(Files.size(plain.write(folder.resolve("exact"), StorageOptions.DEFAULT)));
    }

    @Test
    void cutAndFlippedFilesAreRefused() throws IOException {
        byte[] whole = Files.readAllBytes(new PlainModel(5, 3, 20, 30, 0).write(file, StorageOptions.DEFAULT));
        for (int at = 0; at < whole.length; at += 37) {
            byte[] flipped = whole.clone();
            flipped[at] ^= 4;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> NgramModel.open(file)).isInstanceOf(BadInputException.class);
            }
        }
    }

    @Test
    void anNgramThatComesTwiceIsNamed() {
        Vocabulary vocabulary = new Vocabulary();
        int[] ngram = {2 + 1, vocabulary.add("hear")};
        UnsortedNgrams ngrams = new UnsortedNgrams(vocabulary, 2);
        ngrams.add(ngram, 2, -1, 0);
        ngrams.add(ngram, 2, -2, 0);
        assertThatThrownBy(() -> ngrams.write(file, StorageOptions.DEFAULT))
                .hasMessageContaining("\"<s> hear\" is listed twice");
    }

    @Test
    void theWriterRefusesDisorderAndMissingPrefixes() throws IOException {
        try (NgramWriter writer = new NgramWriter(file, new Vocabulary(), 3, StorageOptions.DEFAULT)) {
            for (int word = 0; word < 3; word++) {
                writer.add(new int[] {word}, 1, -1, 0);
            }
            writer.add(new int[] {2, 1}, 2, -1, 0);
            assertThatThrownBy(() -> writer.add(new int[] {2, 0}, 2, -1, 0)).hasMessageContaining("out of order");
            assertThatThrownBy(() -> writer.add(new int[] {2, 0, 1}, 3, -1, 0)).hasMessageContaining("its prefix");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static void assertAgrees(PlainModel plain, NgramModel model) {
        int[][] sentences = Stream.generate(plain::sentence).limit(200).toArray(int[][]::new);
        float[][] scores = model.scoreWords(sentences);
        for (int i = 0; i < sentences.length; i++) {
            List<Integer> words = plain.bounded(sentences[i]);
            double sum = 0;
            for (int position = 0; position <= sentences[i].length; position++) {
                double expected = plain.logProbability(words.subList(0, position + 2));
                assertThat((double) scores[i][position]).isCloseTo(expected, within(1e-4));
                sum += scores[i][position];
            }
            assertThat(model.score(sentences[i])).isEqualTo(sum);
        }
    }

    private static Map<List<Integer>, Weights> contents(NgramModel model) throws IOException {
        Map<List<Integer>, Weights> contents = new HashMap<>();
        for (int order = 1; order <= model.order(); order++) {
            model.forEach(
                    order,
                    (words, length, logProbability, logBackOff) -> contents.put(
                            Arrays.stream(words, 0, length).boxed().toList(), new Weights(logProbability, logBackOff)));
        }
        return contents;
    }
}

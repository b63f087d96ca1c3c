package bravo.mt.lm.store;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Vocabulary;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Writes a model from a sorted stream: order by order from the unigrams up, and within an order lexicographically by
 * ids, oldest word first. All {@code vocabulary.size() + 2} unigrams must come, and each n-gram's prefix (all but its
 * last word). Suffixes may be missing, and no counts are needed. {@link UnsortedNgrams} takes any order and any gaps.
 *
 * <p>The widths of the fields depend on all the data, so the n-grams wait in scratch files until {@link #finish}.
 */
public final class NgramWriter implements NgramSink, Closeable {
    private final Path file;
    private final Vocabulary vocabulary;
    private final int order;
    private final StorageOptions storage;
    private final List<IntColumnFile> columns = new ArrayList<>();
    /** Indexed by length minus 1, like the arrays below. */
    private final List<LevelColumns> levels = new ArrayList<>();

    private final IntColumnFile.Reader[] wordReaders;
    private final IntColumnFile.Reader[] followerReaders;
    /** The words of the latest n-gram, and the index of each of its prefixes. */
    private final int[] latest;

    private final int[] path;
    private int currentLength;
    private LevelColumns current;

    /** Scratch files go beside {@code file}, which is not touched before {@link #finish}. */
    public NgramWriter(Path file, Vocabulary vocabulary, int order, StorageOptions storage) throws IOException {
        this.file = file;
        this.vocabulary = vocabulary;
        this.order = order;
        this.storage = storage;
        wordReaders = new IntColumnFile.Reader[order];
        followerReaders = new IntColumnFile.Reader[order];
        latest = new int[order];
        path = new int[order];
        current = newLevel();
    }

    @Override
    public void add(int[] words, int length, float logProbability, float logBackOff) throws IOException {
        if (length != currentLength) {
            require(length > currentLength && length <= order, words, length, "is out of order");
            moveOn(length);
        }
        int last = length - 1;
        int same = 0;
        while (same < last && words[same] == latest[same]) {
            same++;
        }
        require(words[same] > latest[same], words, length, "is out of order");
        require(words[last] >= 0 && words[last] < outcomes(), words, length, "ends in no word");
        require(logProbability + logBackOff < Float.POSITIVE_INFINITY, words, length, "has no finite weight");
        if (same < last) {
            findPrefix(words, length, same);
            startFollowers(length - 1, path[last - 1]);
        }
        if (current.count() == Integer.MAX_VALUE - 1) {
            throw tooLarge();
        }
        latest[last] = words[last];
        current.words().add(words[last]);
        current.probabilities().add(Float.floatToRawIntBits(logProbability));
        if (length < order) {
            // Adding 0 turns -0 into 0, so that there is one way to have no back-off.
            current.backOffs().add(Float.floatToRawIntBits(logBackOff + 0f));
        }
    }

    /** Writes the file, whole or not at all. */
    public void finish() throws IOException {
        moveOn(order);
        endLength();
        if (levels.stream().limit(order - 1L).mapToLong(LevelColumns::count).sum() >= Integer.MAX_VALUE) {
            throw tooLarge();
        }
        for (int length = 2; length <= order; length++) {
            new SuffixLinker(levels, length, storage.memory()).link();
        }
        NgramModel.FORMAT.write(file, out -> {
            out.writeVocabulary(vocabulary);
            out.writeInt(order);
            for (int length = 1; length <= order; length++) {
                // Unigrams are few and much used, so they stay exact.
                int bits = length == 1 ? StorageOptions.EXACT : storage.bits();
                new TrieLevelWriter(levels.get(length - 1), outcomes(), bits).write(out);
                IntColumnFile histories =
                        length == 1 ? newColumn() : levels.get(length - 2).firstFollowers();
                FollowerIndex.write(histories, levels.get(length - 1).words(), out);
            }
        });
    }

    /** Deletes the scratch files. */
    @Override
    public void close() throws IOException {
        for (IntColumnFile column : columns) {
            column.close();
        }
    }

    /** Walks down the trie from the first word that changed. The stream is sorted, so every reader only moves on. */
    private void findPrefix(int[] words, int length, int same) throws IOException {
        for (int i = same; i < length - 1; i++) {
            int index = words[0];
            int end = outcomes();
            if (i > 0) {
                index = i == same ? path[i] + 1 : followerReaders[i - 1].get(path[i - 1]);
                end = followerReaders[i - 1].get(path[i - 1] + 1);
                while (index < end && wordReaders[i].get(index) != words[i]) {
                    index++;
                }
            }
            require(index < end, words, length, "lacks its prefix");
            path[i] = index;
            latest[i] = words[i];
        }
    }

    /** Notes that the next n-gram is the first to follow any history up to the given one. */
    private void startFollowers(int historyLength, int history) throws IOException {
        IntColumnFile firstFollowers = levels.get(historyLength - 1).firstFollowers();
        while (firstFollowers.size() <= history) {
            firstFollowers.add(current.count());
        }
    }

    private void moveOn(int length) throws IOException {
        while (currentLength < length) {
            endLength();
            current = newLevel();
        }
    }

    private void endLength() throws IOException {
        if (currentLength > 1) {
            LevelColumns histories = levels.get(currentLength - 2);
            startFollowers(currentLength - 1, histories.count());
            followerReaders[currentLength - 2] = histories.firstFollowers().scan();
        } else if (current.count() != outcomes()) {
            throw new IllegalArgumentException("got " + current.count() + " unigrams of " + outcomes());
        }
        wordReaders[currentLength - 1] = current.words().scan();
    }

    private LevelColumns newLevel() throws IOException {
        Arrays.fill(latest, -1);
        levels.add(new LevelColumns(newColumn(), newColumn(), newColumn(), newColumn(), newColumn()));
        return levels.get(currentLength++);
    }

    private IntColumnFile newColumn() throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        IntColumnFile column = new IntColumnFile(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        columns.add(column);
        return column;
    }

    /** The number of ids: the vocabulary's and the two boundaries. */
    private int outcomes() {
        return vocabulary.size() + 2;
    }

    private static void require(boolean condition, int[] words, int length, String fault) {
        if (!condition) {
            throw new IllegalArgumentException(
                    "the n-gram " + Arrays.toString(Arrays.copyOf(words, length)) + " " + fault);
        }
    }

    private static BadInputException tooLarge() {
        return new BadInputException("the model has over 2 billion n-grams; prune it, or lower its order");
    }
}

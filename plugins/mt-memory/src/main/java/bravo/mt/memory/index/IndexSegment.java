package bravo.mt.memory.index;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Chunk.Occurrence;
import bravo.mt.api.memory.Example;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable batch of examples with its indexes. Each source word is indexed under two <em>terms</em>: its
 * <em>folded</em> (lower-case) form, for fuzzy search, and its <em>key</em>, for phrase search. The key is the word's
 * equivalence class if it has one, and else its folded form.
 */
public final class IndexSegment {
    final SentenceColumns source;
    final WordTable terms;
    final SuffixArray suffixes;
    final Postings postings;
    private final IntColumn numbers;
    private final SentenceColumns target;
    private final SentenceColumns sourceText;
    private final SentenceColumns targetText;
    private final IntColumn links;
    private final IntColumn linkStarts;
    private final IntColumn foldedOf;
    private final IntColumn keyOf;
    private final SentenceHashIndex wholes;
    private volatile int @Nullable [] folded;

    /** Takes the columns in the order in which {@link SegmentBuilder} makes them. */
    IndexSegment(List<IntColumn> all) {
        Iterator<IntColumn> columns = all.iterator();
        numbers = columns.next();
        source = new SentenceColumns(columns);
        target = new SentenceColumns(columns);
        sourceText = new SentenceColumns(columns);
        targetText = new SentenceColumns(columns);
        links = columns.next();
        linkStarts = columns.next();
        terms = new WordTable(columns);
        foldedOf = columns.next();
        keyOf = columns.next();
        suffixes = new SuffixArray(this::key, columns);
        wholes = new SentenceHashIndex(columns);
        postings = new Postings(columns);
    }

    /** Maps what {@link SegmentBuilder#write} wrote. */
    public static IndexSegment open(Path file) throws IOException {
        return new IndexSegment(ColumnFile.map(file));
    }

    /** The number of examples. */
    public int size() {
        return numbers.size();
    }

    /** The number of source words, counting the end of each sentence as one. */
    public int words() {
        return source.ids().size();
    }

    /** The memory-wide number of the example at an index of this segment. */
    public int number(int sentence) {
        return numbers.get(sentence);
    }

    /** The example with one of the memory's numbers. */
    public Optional<Example> find(int number) {
        if (size() == 0 || number < number(0) || number > number(size() - 1)) {
            return Optional.empty();
        }
        // Numbers are consecutive except for removed examples, so the count of gaps bounds the binary search.
        int from = Math.max(0, size() - 1 - (number(size() - 1) - number));
        int sentence = IntColumn.first(from, Math.min(size() - 1, number - number(0)), i -> number(i) >= number);
        return number(sentence) == number ? Optional.of(example(sentence)) : Optional.empty();
    }

    /** The example at an index of this segment. */
    public Example example(int sentence) {
        List<Link> linked = new ArrayList<>();
        for (int i = linkStarts.get(sentence); i < linkStarts.get(sentence + 1); i += 2) {
            linked.add(new Link(links.get(i), links.get(i + 1)));
        }
        return new Example(
                sourceText.text(sentence),
                targetText.text(sentence),
                source.words(sentence),
                target.words(sentence),
                List.copyOf(linked));
    }

    int[] ids(List<String> keys) {
        return keys.stream().mapToInt(terms::id).toArray();
    }

    Occurrence occurrence(int position) {
        int sentence = source.at(position);
        return new Occurrence(number(sentence), position - source.starts().get(sentence));
    }

    /** The numbers of the examples whose source side has just these keys, newest first. */
    IntStream wholeMatches(List<String> keys) {
        int[] ids = ids(keys);
        return wholes.candidates(ids).filter(sentence -> hasKeys(sentence, ids)).map(this::number);
    }

    /** The folded term of each source word, unpacked at first need for the inner loop of a fuzzy search. */
    int[] folded() {
        int[] unpacked = folded;
        if (unpacked == null) {
            unpacked = new int[foldedOf.size()];
            foldedOf.copy(0, unpacked.length, unpacked);
            folded = unpacked;
        }
        return unpacked;
    }

    private boolean hasKeys(int sentence, int[] ids) {
        int start = source.starts().get(sentence);
        return source.length(sentence) == ids.length
                && IntStream.range(0, ids.length).allMatch(i -> key(start + i) == ids[i]);
    }

    private int key(int position) {
        return keyOf.get(source.ids().get(position));
    }
}

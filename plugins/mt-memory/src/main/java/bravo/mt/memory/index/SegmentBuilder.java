package bravo.mt.memory.index;

import bravo.mt.api.align.Link;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Example;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.memory.classes.EquivalenceClasses;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects examples in the order of their numbers, and indexes them as a {@link IndexSegment}. */
public final class SegmentBuilder {
    private final EquivalenceClasses classes;
    private final IntArrayList numbers = new IntArrayList();
    private final SentenceColumns.Builder source = new SentenceColumns.Builder();
    private final SentenceColumns.Builder target = new SentenceColumns.Builder();
    private final SentenceColumns.Builder sourceText = new SentenceColumns.Builder();
    private final SentenceColumns.Builder targetText = new SentenceColumns.Builder();
    private final IntArrayList links = new IntArrayList();
    private final IntArrayList linkStarts = IntArrayList.of(0);

    public SegmentBuilder(EquivalenceClasses classes) {
        this.classes = classes;
    }

    /** Adds an example. */
    public void add(int number, Example example) {
        source.add(example.sourceWords());
        target.add(example.targetWords());
        for (Link link : example.links()) {
            links.add(link.source());
            links.add(link.target());
        }
        addText(number, example.source(), example.target());
    }

    /** Adds the training pair that has this number in a corpus, which is the same at every call. */
    public void add(int number, TextPair text, Corpus words) {
        source.add(words.source(), number);
        target.add(words.target(), number);
        addText(number, text.source(), text.target());
    }

    /** What {@link IndexSegment#words} will be. */
    public int words() {
        return source.ids.size();
    }

    /** The segment, in memory. */
    public IndexSegment build() {
        return new IndexSegment(columns().stream().map(IntColumn::of).toList());
    }

    /** Stores the segment. */
    public void write(Path file) throws IOException {
        ColumnFile.write(file, columns());
    }

    private void addText(int number, String sourceSide, String targetSide) {
        numbers.add(number);
        sourceText.addText(sourceSide);
        targetText.addText(targetSide);
        linkStarts.add(links.size());
    }

    private List<int[]> columns() {
        List<int[]> columns = new ArrayList<>();
        columns.add(numbers.toIntArray());
        List.of(source, target, sourceText, targetText).forEach(side -> side.store(columns));
        columns.addAll(List.of(links.toIntArray(), linkStarts.toIntArray()));
        Vocabulary terms = new Vocabulary();
        int[] foldedOf = new int[source.words.size()];
        int[] keyOf = new int[source.words.size()];
        for (int id = 1; id < keyOf.length; id++) {
            String word = source.words.word(id);
            foldedOf[id] = terms.add(EquivalenceClasses.fold(word));
            keyOf[id] = terms.add(classes.key(word));
        }
        WordTable.store(terms, columns);
        columns.addAll(List.of(foldedOf, keyOf));
        int[] keys = sourceAs(keyOf);
        SuffixArray.store(keys, terms.size(), columns);
        SentenceHashIndex.store(keys, source.starts.toIntArray(), columns);
        Postings.store(sourceAs(foldedOf), terms.size(), columns);
        return columns;
    }

    private int[] sourceAs(int[] termOf) {
        int[] text = new int[words()];
        Arrays.setAll(text, position -> termOf[source.ids.getInt(position)]);
        return text;
    }
}

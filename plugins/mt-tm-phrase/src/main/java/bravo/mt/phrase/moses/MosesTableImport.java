package bravo.mt.phrase.moses;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.phrase.table.PhraseTableEntry;
import bravo.mt.phrase.table.TrieBlock;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stores a text table, whose lines may come in any order, as a {@link PhraseTable}. */
public final class MosesTableImport {
    private static final int BLOCKS = 64;

    private final Vocabulary source = new Vocabulary();
    private final Vocabulary target = new Vocabulary();
    private final ReorderingTable reordering = new ReorderingTable();
    /** The lines of each block: source, target, links and numbers, each after its length. */
    private final List<IntList> blocks =
            Stream.<IntList>generate(IntArrayList::new).limit(BLOCKS).toList();

    private long tooLong;
    private long withoutOrientations;

    private record Entry(int[] source, PhrasePair pair) {}

    private MosesTableImport() {}

    /** Stores the table and its {@link ImportedFeatures} in a folder. */
    public static void run(InputFile phrases, @Nullable InputFile reordering, Path folder, Job job) throws IOException {
        MosesTableImport table = new MosesTableImport();
        if (reordering != null) {
            MosesTableLine.forEach(reordering, line -> table.reordering.add(line, table.source, table.target));
        }
        int scores = MosesTableLine.forEach(phrases, table::add);
        if (table.tooLong > 0) {
            job.warn(phrases.name() + ": left out " + table.tooLong + " pairs with more than " + PhrasePair.MAX_LENGTH
                    + " words on a side");
        }
        if (reordering != null && table.withoutOrientations > 0) {
            job.warn(reordering.name() + " lacks " + table.withoutOrientations + " pairs, which get fixed scores");
        }
        PhraseTable.write(folder, table.source, table.target, BLOCKS, table::block, job);
        new ImportedFeatures(scores, reordering != null).write(folder);
    }

    private void add(MosesTableLine line) {
        int[] from = line.source(source);
        int[] to = line.target(target);
        IntList numbers = IntArrayList.toList(Arrays.stream(line.scores()).mapToInt(ImportedFeatures::encode));
        if (numbers.size() > ImportedFeatures.MAX_SCORES) {
            throw line.fault("there are " + numbers.size() + " scores; keep at most " + ImportedFeatures.MAX_SCORES);
        }
        if (Math.max(from.length, to.length) > PhrasePair.MAX_LENGTH) {
            tooLong++;
            return;
        }
        IntList orientations = reordering.of(from, to);
        withoutOrientations += orientations.isEmpty() ? 1 : 0;
        numbers.addAll(orientations);
        IntList block = blocks.get(from[0] % BLOCKS);
        for (int[] part : List.of(from, to, line.links(), numbers.toIntArray())) {
            block.add(part.length);
            block.addElements(block.size(), part);
        }
    }

    private TrieBlock block(int number) {
        List<Entry> entries = new ArrayList<>();
        for (IntIterator ints = blocks.get(number).iterator(); ints.hasNext(); ) {
            int[] from = part(ints);
            int[] to = part(ints);
            byte[] links = new byte[ints.nextInt()];
            for (int i = 0; i < links.length; i++) {
                links[i] = (byte) ints.nextInt();
            }
            entries.add(new Entry(from, new PhrasePair(to, links, part(ints))));
        }
        entries.sort(Comparator.comparing(Entry::source, Arrays::compare));
        TrieBlock block = new TrieBlock();
        IntList roots = addChildren(entries, 0, block);
        for (int i = 0; i < roots.size(); i += 2) {
            block.addRoot(roots.getInt(i), roots.getInt(i + 1));
        }
        return block;
    }

    /** Adds sorted entries that share their first {@code depth} words and go on. Returns next words and addresses. */
    private static IntList addChildren(List<Entry> entries, int depth, TrieBlock block) {
        IntList children = new IntArrayList();
        for (int from = 0, to = 0; from < entries.size(); from = to) {
            int word = entries.get(from).source()[depth];
            List<PhrasePair> pairs = new ArrayList<>();
            for (; to < entries.size() && entries.get(to).source()[depth] == word; to++) {
                if (entries.get(to).source().length == depth + 1) {
                    pairs.add(entries.get(to).pair());
                }
            }
            IntList longer = addChildren(entries.subList(from + pairs.size(), to), depth + 1, block);
            children.add(word);
            children.add(block.add(new PhraseTableEntry(new int[0], pairs), longer));
        }
        return children;
    }

    private static int[] part(IntIterator ints) {
        int[] part = new int[ints.nextInt()];
        Arrays.setAll(part, i -> ints.nextInt());
        return part;
    }
}

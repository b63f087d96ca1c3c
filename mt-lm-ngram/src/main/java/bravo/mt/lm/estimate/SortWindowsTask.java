package bravo.mt.lm.estimate;

import bravo.mt.api.shard.CorpusShard;
import bravo.mt.api.shard.Task;
import bravo.mt.support.codec.ByteWriter;
import java.io.IOException;
import java.util.Arrays;

/**
 * Sorts a shard's windows, merges equal ones, and sends each range of first words one block: a {@link WindowRun}. A
 * <em>window</em> is the {@code order} words from a position on, padded with 0 after the sentence's end, followed by
 * the word that precedes them, which Kneser-Ney's continuation counts need.
 */
record SortWindowsTask(EstimationPlan plan) implements Task<CorpusShard> {
    @Override
    public Worker<CorpusShard> open() {
        int[] rangeByWord = plan.rangeByWord();
        return (shard, content, out) ->
                new Sorting(new PaddedText(content.pairs().target()), plan.order(), rangeByWord, out).run();
    }

    private static final class Sorting {
        private final PaddedText text;
        private final int order;
        private final int[] rangeByWord;
        private final Outbox out;
        /** A position in the lower half, and the word last sorted by in the upper. */
        private final long[] keys;

        private final KeySorter sorter;
        private final ByteWriter block = new ByteWriter();
        private final int[] window;
        private final int[] previous;

        Sorting(PaddedText text, int order, int[] rangeByWord, Outbox out) {
            this.text = text;
            this.order = order;
            this.rangeByWord = rangeByWord;
            this.out = out;
            keys = new long[text.words.length];
            Arrays.setAll(keys, position -> position);
            sorter = new KeySorter(keys.length, text.ids());
            window = new int[order + 1];
            previous = new int[order + 1];
        }

        void run() throws IOException {
            split(0, 0, keys.length);
            send();
        }

        /**
         * Sorts {@code keys[from..to)}, whose windows share their first {@code place} words, by the next word, and
         * recurses.
         */
        private void split(int place, int from, int to) throws IOException {
            for (int i = from; i < to; i++) {
                int position = (int) keys[i];
                keys[i] = (long) (place < order ? text.words[position + place] : before(position)) << 32 | position;
            }
            sorter.sort(keys, from, to);
            for (int first = from; first < to; ) {
                int word = KeySorter.word(keys[first]);
                int last = first + 1;
                while (last < to && KeySorter.word(keys[last]) == word) {
                    last++;
                }
                if (place == order || last - first == 1) {
                    add((int) keys[first], last - first);
                } else {
                    split(word == text.end ? order : place + 1, first, last);
                }
                first = last;
            }
        }

        private int before(int position) {
            return text.words[position] == text.start ? 0 : text.words[position - 1];
        }

        private void add(int position, int occurrences) throws IOException {
            boolean ended = false;
            for (int place = 0; place < order; place++) {
                window[place] = ended ? 0 : text.words[position + place];
                ended |= window[place] == text.end;
            }
            window[order] = before(position);
            if (rangeByWord[window[0]] != rangeByWord[previous[0]]) {
                send();
            }
            WindowRun.write(window, block.size() == 0 ? 0 : Arrays.mismatch(window, previous), occurrences, block);
            System.arraycopy(window, 0, previous, 0, window.length);
        }

        private void send() throws IOException {
            if (block.size() > 0) {
                WindowRun.end(window.length, block);
                out.send(rangeByWord[previous[0]], block.drain());
            }
        }
    }
}

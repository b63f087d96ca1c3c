package bravo.mt.lm.estimate;

import bravo.mt.api.BadInputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Counts the n-grams that are prefixes of {@linkplain SortWindowsTask windows}, which come in sorted order. The
 * prefixes of the latest window are <em>open</em>: each is written out when a window no longer starts with it. Arrays
 * are indexed by the n-gram's length minus 1.
 */
final class WindowCounter {
    private final int order;
    private final int start;
    private final int end;
    private final int toWord;
    private final CountWriter[] outputs;
    private final int[] words;
    private final long[] occurrences;
    private final int[] followers;
    private final IntArrayList[] predecessors;
    private final boolean[][] seen;
    private int open;
    private int nextUnigram;

    WindowCounter(EstimationPlan plan, WordRange range) {
        order = plan.order();
        start = plan.start();
        end = plan.end();
        toWord = range.toWord;
        nextUnigram = range.fromWord;
        outputs = CountWriter.of(range.levels, plan.settings(), start, range.fromWord);
        words = new int[order];
        occurrences = new long[order];
        followers = new int[order];
        predecessors = new IntArrayList[order];
        Arrays.setAll(predecessors, i -> new IntArrayList());
        seen = new boolean[order - 1][plan.ids()];
    }

    void add(int[] window, int times) {
        int shared = 0;
        while (shared < open && words[shared] == window[shared]) {
            shared++;
        }
        closeTo(shared);
        if (open == 0) {
            addUnseenWords(window[0]);
            nextUnigram++;
        }
        for (; open < order && (open == 0 || words[open - 1] != end); open++) {
            words[open] = window[open];
        }
        occurrences[open - 1] += times;
        // What precedes an n-gram precedes its prefixes, so the first that knows the word ends the search.
        int before = window[order];
        for (int i = Math.min(open, order - 1) - 1; i >= 0 && window[0] != start && !seen[i][before]; i--) {
            seen[i][before] = true;
            predecessors[i].add(before);
        }
    }

    void finish() {
        closeTo(0);
        addUnseenWords(toWord);
        for (CountWriter output : outputs) {
            output.flush();
        }
    }

    /** Every id has a unigram, whether or not it occurs. */
    private void addUnseenWords(int until) {
        for (; nextUnigram < until; nextUnigram++) {
            words[open++] = nextUnigram;
            closeTo(0);
        }
    }

    private void closeTo(int length) {
        while (open > length) {
            int i = --open;
            if (occurrences[i] > Integer.MAX_VALUE) {
                throw new BadInputException("a word occurs over 2 billion times; use a part of the text");
            }
            int distinct = predecessors[i].size();
            if (i < order - 1) {
                outputs[i].addPredecessors(predecessors[i].elements(), distinct, seen[i]);
            }
            outputs[i].add(words[0], words[i], (int) occurrences[i], distinct, followers[i]);
            outputs[i].flushIfFull();
            if (i > 0) {
                occurrences[i - 1] += occurrences[i];
                followers[i - 1]++;
            }
            occurrences[i] = 0;
            followers[i] = 0;
            predecessors[i].clear();
        }
    }
}

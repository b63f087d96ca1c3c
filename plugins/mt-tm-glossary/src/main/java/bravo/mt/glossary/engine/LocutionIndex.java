package bravo.mt.glossary.engine;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Finds the words and locutions of a list in a sentence, with a trie whose edges are words that may follow a gap. */
final class LocutionIndex {
    /** The most words in a gap. */
    private static final int WIDEST_GAP = 4;

    private static final int ROOT = 0;

    private final Vocabulary vocabulary = new Vocabulary();

    /** No edge leads to the root, so the map's default value means none. */
    private final Long2IntMap edges = new Long2IntOpenHashMap();

    private final Int2IntMap ends = new Int2IntOpenHashMap();

    /** A locution, by its place in the list, and the positions of its words. */
    record Match(int locution, int[] positions) {
        int first() {
            return positions[0];
        }

        int last() {
            return positions[positions.length - 1];
        }
    }

    LocutionIndex(List<Locution> locutions) {
        for (int each = 0; each < locutions.size(); each++) {
            int node = ROOT;
            for (List<String> run : locutions.get(each).runs()) {
                for (int at = 0; at < run.size(); at++) {
                    long edge = edge(node, vocabulary.add(run.get(at)), at == 0 && node != ROOT);
                    edges.putIfAbsent(edge, edges.size() + 1);
                    node = edges.get(edge);
                }
            }
            ends.put(node, each);
        }
    }

    boolean knows(String word) {
        return vocabulary.id(word) != Vocabulary.UNKNOWN;
    }

    /** Every match, overlapping or not, in the order of their first words. A gap may be empty. */
    List<Match> find(List<String> sentence) {
        int[] ids = vocabulary.ids(sentence);
        List<Match> matches = new ArrayList<>();
        IntArrayList positions = new IntArrayList();
        for (int start = 0; start < ids.length; start++) {
            visit(edges.get(edge(ROOT, ids[start], false)), start, ids, positions, matches);
        }
        return matches;
    }

    private void visit(int node, int at, int[] ids, IntArrayList positions, List<Match> matches) {
        if (node == ROOT) {
            return;
        }
        positions.push(at);
        if (ends.containsKey(node)) {
            matches.add(new Match(ends.get(node), positions.toIntArray()));
        }
        for (int next = at + 1; next < ids.length && next <= at + 1 + WIDEST_GAP; next++) {
            if (next == at + 1) {
                visit(edges.get(edge(node, ids[next], false)), next, ids, positions, matches);
            }
            visit(edges.get(edge(node, ids[next], true)), next, ids, positions, matches);
        }
        positions.popInt();
    }

    private static long edge(int node, int word, boolean afterGap) {
        return (long) node << 32 | (long) word << 1 | (afterGap ? 1 : 0);
    }
}

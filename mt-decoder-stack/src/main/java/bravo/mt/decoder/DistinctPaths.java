package bravo.mt.decoder;

import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The best paths of a lattice that differ in their words. Paths grow backwards from the goal, best first. One that
 * reaches a node with the same words behind it as a better one did is dropped there, so the many alignments of one
 * output are never listed.
 */
final class DistinctPaths {
    private static final int NO_WORDS = 0;

    private final SearchLattice lattice;
    private final List<Option> options;
    private final PriorityQueue<PathSuffix> queue = new PriorityQueue<>();
    /** Numbers words from 1. */
    private final Object2IntOpenHashMap<String> wordIds = new Object2IntOpenHashMap<>();

    /** Numbers sequences of words from 1, by their first word and the sequence after it. */
    private final Long2IntOpenHashMap sequences = new Long2IntOpenHashMap();

    /** Pairs of a node and the words after it. */
    private final LongSet visited = new LongOpenHashSet();

    /** An arc and what follows it, with the number of the words after the arc and the best score of a whole path. */
    private record PathSuffix(int arc, @Nullable PathSuffix rest, int wordsAfter, double score) implements Comparable<PathSuffix> {
        @Override
        public int compareTo(PathSuffix other) {
            return Double.compare(other.score, score);
        }
    }

    DistinctPaths(SearchLattice lattice, List<Option> options) {
        this.lattice = lattice;
        this.options = options;
    }

    /** Up to {@code count} paths of options, best first. An impossible path is given only if there is no other. */
    List<int[]> best(int goal, int count) {
        List<int[]> paths = new ArrayList<>();
        complete(enter(goal, null, NO_WORDS, lattice.score(goal))).ifPresent(paths::add);
        while (paths.size() < count && !queue.isEmpty()) {
            complete(queue.remove()).ifPresent(paths::add);
        }
        return paths;
    }

    /** Follows the best arcs back to the start, unless a better path has gone that way with the same words. */
    private Optional<int[]> complete(PathSuffix from) {
        PathSuffix ending = from;
        for (int node = lattice.origin(ending.arc); node != SearchLattice.NONE; node = lattice.origin(node)) {
            int words = prepend(lattice.option(ending.arc), ending.wordsAfter);
            if (!visited.add((long) node << Integer.SIZE | words)) {
                return Optional.empty();
            }
            ending = enter(node, ending, words, ending.score);
        }
        IntList path = new IntArrayList();
        for (PathSuffix step = ending; step != null; step = step.rest) {
            if (lattice.option(step.arc) != SearchLattice.NONE) {
                path.add(lattice.option(step.arc));
            }
        }
        return Optional.of(path.toIntArray());
    }

    /** Returns the ending by a node's best arc, and queues those by its others. */
    private PathSuffix enter(int node, @Nullable PathSuffix rest, int words, double score) {
        for (int arc = lattice.alternative(node); arc != SearchLattice.NONE; arc = lattice.alternative(arc)) {
            double detour = score + (lattice.score(arc) - lattice.score(node));
            if (!ImpossibleScores.includesPenalty(detour)) {
                queue.add(new PathSuffix(arc, rest, words, detour));
            }
        }
        return new PathSuffix(node, rest, words, score);
    }

    private int prepend(int option, int rest) {
        List<String> words =
                option == SearchLattice.NONE ? List.of() : options.get(option).words();
        int sequence = rest;
        for (int i = words.size() - 1; i >= 0; i--) {
            int word = numberOr(wordIds.putIfAbsent(words.get(i), wordIds.size() + 1), wordIds.size());
            long key = (long) word << Integer.SIZE | sequence;
            sequence = numberOr(sequences.putIfAbsent(key, sequences.size() + 1), sequences.size());
        }
        return sequence;
    }

    /** A map gives 0 for a key that it lacked, which then has the newest number. */
    private static int numberOr(int known, int newest) {
        return known == 0 ? newest : known;
    }
}

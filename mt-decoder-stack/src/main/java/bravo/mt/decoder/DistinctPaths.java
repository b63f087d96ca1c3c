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
 * The n-best list of a lattice, with no two paths that have the same output words. Paths grow backwards from the goal,
 * best first. One that reaches a node with the same following words as a better path is dropped there, so the many
 * alignments of one output are never enumerated.
 */
final class DistinctPaths {
    private static final int NO_WORDS = 0;

    private final SearchLattice lattice;
    private final List<Option> options;
    private final PriorityQueue<PathSuffix> queue = new PriorityQueue<>();
    /** Gives words ids from 1. */
    private final Object2IntOpenHashMap<String> wordIds = new Object2IntOpenHashMap<>();

    /** Gives word sequences ids from 1. The key is the first word's id and the id of the rest. */
    private final Long2IntOpenHashMap sequences = new Long2IntOpenHashMap();

    /** The pairs of a node and the id of the words after it that some path has reached. */
    private final LongSet visited = new LongOpenHashSet();

    /**
     * A path from an arc to the goal, with the id of the words after the arc, and the score of the best whole path that
     * ends in it.
     */
    private record PathSuffix(int arc, @Nullable PathSuffix rest, int wordsAfter, double score)
            implements Comparable<PathSuffix> {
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
        PathSuffix suffix = from;
        for (int node = lattice.origin(suffix.arc); node != SearchLattice.NONE; node = lattice.origin(node)) {
            int words = prepend(lattice.option(suffix.arc), suffix.wordsAfter);
            if (!visited.add((long) node << Integer.SIZE | words)) {
                return Optional.empty();
            }
            suffix = enter(node, suffix, words, suffix.score);
        }
        IntList path = new IntArrayList();
        for (PathSuffix step = suffix; step != null; step = step.rest) {
            if (lattice.option(step.arc) != SearchLattice.NONE) {
                path.add(lattice.option(step.arc));
            }
        }
        return Optional.of(path.toIntArray());
    }

    /** Extends a suffix backwards by a node's best arc, and queues its extensions by the node's other arcs. */
    private PathSuffix enter(int node, @Nullable PathSuffix rest, int words, double score) {
        for (int arc = lattice.alternative(node); arc != SearchLattice.NONE; arc = lattice.alternative(arc)) {
            double detour = score + (lattice.score(arc) - lattice.score(node));
            if (!ImpossibleScores.includesPenalty(detour)) {
                queue.add(new PathSuffix(arc, rest, words, detour));
            }
        }
        return new PathSuffix(node, rest, words, score);
    }

    /** The id of the word sequence that is an option's words followed by the sequence {@code rest}. */
    private int prepend(int option, int rest) {
        List<String> words =
                option == SearchLattice.NONE ? List.of() : options.get(option).words();
        int sequence = rest;
        for (int i = words.size() - 1; i >= 0; i--) {
            int word = wordIds.computeIfAbsent(words.get(i), unseen -> wordIds.size() + 1);
            long key = (long) word << Integer.SIZE | sequence;
            sequence = sequences.computeIfAbsent(key, unseen -> sequences.size() + 1);
        }
        return sequence;
    }
}

package bravo.mt.decoder;

import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final Lattice lattice;
    private final List<Option> options;
    private final PriorityQueue<Ending> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Ending::score).reversed());

    /** Numbers sequences of words, so that equal ones have equal numbers. */
    private final Map<Words, Integer> sequences = new HashMap<>();

    /** Pairs of a node and the words after it. */
    private final LongSet visited = new LongOpenHashSet();

    /** An arc and what follows it, with the number of the words after the arc and the best score of a whole path. */
    private record Ending(int arc, @Nullable Ending rest, int wordsAfter, double score) {}

    private record Words(String first, int rest) {}

    DistinctPaths(Lattice lattice, List<Option> options) {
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
    private Optional<int[]> complete(Ending from) {
        Ending ending = from;
        for (int node = lattice.origin(ending.arc); node != Lattice.NONE; node = lattice.origin(node)) {
            int words = prepend(lattice.option(ending.arc), ending.wordsAfter);
            if (!visited.add((long) node << Integer.SIZE | words)) {
                return Optional.empty();
            }
            ending = enter(node, ending, words, ending.score);
        }
        IntList path = new IntArrayList();
        for (Ending step = ending; step != null; step = step.rest) {
            if (lattice.option(step.arc) != Lattice.NONE) {
                path.add(lattice.option(step.arc));
            }
        }
        return Optional.of(path.toIntArray());
    }

    /** Returns the ending by a node's best arc, and queues those by its others. */
    private Ending enter(int node, @Nullable Ending rest, int words, double score) {
        for (int arc = lattice.alternative(node); arc != Lattice.NONE; arc = lattice.alternative(arc)) {
            double detour = score + (lattice.score(arc) - lattice.score(node));
            if (!Impossible.taints(detour)) {
                queue.add(new Ending(arc, rest, words, detour));
            }
        }
        return new Ending(node, rest, words, score);
    }

    private int prepend(int option, int rest) {
        List<String> words =
                option == Lattice.NONE ? List.of() : options.get(option).words();
        int sequence = rest;
        for (int i = words.size() - 1; i >= 0; i--) {
            sequence = sequences.computeIfAbsent(new Words(words.get(i), sequence), unseen -> sequences.size() + 1);
        }
        return sequence;
    }
}

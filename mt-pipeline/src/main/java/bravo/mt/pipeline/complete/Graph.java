package bravo.mt.pipeline.complete;

import bravo.mt.pipeline.search.Charts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for the ways to give what is typed, with a beam for each place in it. A typed word comes from an option,
 * or strays: it is inserted, or stands for a source word, which is then not translated again. So any prefix has a way.
 */
final class Graph {
    private static final int BEAM = Tune.i("beam", 16);

    /** How far from the last move, or from the first gap, a move may start. */
    private static final int REACH = Tune.i("reach", 8);

    private static final double INSERTION = Tune.d("insertion", -7);
    private static final double SUBSTITUTION = Tune.d("substitution", -5);

    /** What a stray word gains if it is spelled like a source word or one of its translations. */
    private static final double LIKENESS = Tune.d("likeness", 4);

    private static final int STRAYING = Tune.i("straying", 4);
    private static final int STEM = 4;

    private final Moves moves;

    /** For each position, the first letters of its word and of that word's translations. */
    private final List<Set<String>> stems = new ArrayList<>();

    Graph(Charts charts, List<String> input) {
        moves = new Moves(charts);
        for (int position = 0; position < input.size(); position++) {
            Set<String> own = new HashSet<>(Set.of(stem(Typing.fold(input.get(position)))));
            moves.startingAt(position).stream()
                    .flatMap(List::stream)
                    .filter(move ->
                            move.positions().length == 1 && move.folded().size() == 1)
                    .forEach(move -> own.add(stem(move.folded().get(0))));
            stems.add(own);
        }
    }

    Moves moves() {
        return moves;
    }

    /** The best hypotheses that give all that is typed, and perhaps more: at least one, best first. */
    List<Hypothesis> follow(Typed typed, Map<String, Double> guesses) {
        List<String> words = Stream.concat(typed.head().stream(), guesses.keySet().stream())
                .distinct()
                .toList();
        List<Move> strays = moves.admit(words);
        Beam[] beams = new Beam[typed.end() + 1];
        Arrays.setAll(beams, place -> new Beam());
        beams[0].offer(Hypothesis.empty(moves));
        for (int place = 0; place < typed.end(); place++) {
            List<Hypothesis> from = withSilence(beams[place], typed);
            if (from.isEmpty()) {
                continue;
            }
            boolean inHead = place < typed.head().size();
            for (Move move : inHead ? moves.startingWith(typed.at(place)) : moves.agreeingWith(typed.at(place))) {
                for (Hypothesis hypothesis : from) {
                    if (hypothesis.isFree(move.positions()) && isNear(hypothesis, move.positions())) {
                        offer(hypothesis.then(move, 0, moves, typed), beams);
                    }
                }
            }
            for (String word : inHead ? Set.of(typed.head().get(place)) : guesses.keySet()) {
                double cost = inHead ? 0 : guesses.getOrDefault(word, 0.0);
                for (Hypothesis hypothesis : from.subList(0, Math.min(STRAYING, from.size()))) {
                    stray(hypothesis.then(strays.get(words.indexOf(word)), cost, moves, typed), typed, beams);
                }
            }
        }
        return beams[typed.end()].best(4 * BEAM);
    }

    /** A beam's best, after the options with no words have had their turn. */
    private List<Hypothesis> withSilence(Beam beam, Typed typed) {
        for (Hypothesis hypothesis : beam.best(BEAM)) {
            int position = hypothesis.covered().nextClearBit(hypothesis.end());
            if (position < moves.length()) {
                for (List<Move> group : moves.startingAt(position)) {
                    for (Move move : group) {
                        if (move.folded().isEmpty() && hypothesis.isFree(move.positions())) {
                            beam.offer(Objects.requireNonNull(hypothesis.then(move, 0, moves, typed)));
                        }
                    }
                }
            }
        }
        return beam.best(BEAM);
    }

    /** Offers a hypothesis that ends in a stray word as it is, and with each source word that this may stand for. */
    private void stray(@Nullable Hypothesis inserted, Typed typed, Beam[] beams) {
        if (inserted == null) {
            return;
        }
        offer(inserted.withScore(inserted.score() + INSERTION), beams);
        Beam beam = beams[Math.min(inserted.place(), typed.end())];
        String stem = stem(inserted.last());
        int last = Math.min(moves.length(), inserted.end() + REACH);
        for (int position = Math.max(0, inserted.end() - REACH); position < last; position++) {
            Move drop = moves.drop(position);
            double cost = SUBSTITUTION + (stems.get(position).contains(stem) ? LIKENESS : 0);
            if (inserted.isFree(drop.positions()) && beam.admits(inserted.promise() + cost)) {
                // The word pays what its source was expected to cost, so that hard words are not the first to go.
                double expected = inserted.future() - moves.future(inserted.coveredWith(drop.positions()));
                offer(
                        inserted.then(drop, cost + Tune2.EXP * expected - Tune2.EST * drop.estimate(), moves, typed),
                        beams);
            }
        }
    }

    private static final class Tune2 {
        static final double EXP = Tune.d("exp", 0.5);
        static final double EST = Tune.d("est", 1);
    }

    private static boolean isNear(Hypothesis hypothesis, int[] positions) {
        return positions.length == 0
                || Math.abs(positions[0] - hypothesis.end()) <= REACH
                || positions[0] - hypothesis.covered().nextClearBit(0) <= REACH;
    }

    private static void offer(@Nullable Hypothesis hypothesis, Beam[] beams) {
        if (hypothesis != null) {
            beams[Math.min(hypothesis.place(), beams.length - 1)].offer(hypothesis);
        }
    }

    private static String stem(String word) {
        return word.substring(0, Math.min(STEM, word.length()));
    }
}

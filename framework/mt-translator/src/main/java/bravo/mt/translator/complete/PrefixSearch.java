package bravo.mt.translator.complete;

import bravo.mt.translator.search.ExtensibleChart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The search for the ways to give what is typed, with a beam for each place in it. A typed word comes from an option,
 * or strays: it is inserted, or stands for a source word, which is then not translated again. So any prefix has a way.
 */
final class PrefixSearch {
    private static final int BEAM = 16;

    /** How far from the last move, or from the first gap, a move may start. */
    private static final int REACH = 8;

    /** The cost of a stray word that stands for nothing. */
    private static final double INSERTION = -8;

    /** The cost of each position between the last move and the source word that a stray word stands for. */
    private static final double DISTANCE = -0.8;

    /** How many of a beam's best may stray. */
    private static final int STRAYING = 4;

    private final CompletionOptions moves;
    private final SourceWordGuesser substitutes;

    /** The head of the last prefix, and the best hypotheses after none, one and more of its words. */
    private List<String> head = List.of();

    private final List<List<CompletionHypothesis>> kept = new ArrayList<>();

    PrefixSearch(ExtensibleChart charts, List<String> input, WordCompleter speller) {
        moves = new CompletionOptions(charts);
        substitutes = new SourceWordGuesser(input, moves, speller);
    }

    CompletionOptions moves() {
        return moves;
    }

    /** The best hypotheses that give all that is typed, and perhaps more: at least one, best first. */
    List<CompletionHypothesis> search(TypedPrefix typed, Map<String, Double> guesses) {
        List<String> words = Stream.concat(typed.head().stream(), guesses.keySet().stream())
                .distinct()
                .toList();
        List<CompletionOption> strays = moves.allowInsertions(words);
        CompletionBeam[] beams = new CompletionBeam[typed.end() + 1];
        Arrays.setAll(beams, place -> new CompletionBeam());
        beams[0].offer(CompletionHypothesis.empty(moves));
        forgetAllBut(typed);
        int settled = kept.size();
        IdentityHashMap<CompletionHypothesis, int[]> states = new IdentityHashMap<>();
        for (int place = 0; place < typed.end(); place++) {
            // Of the moves from a kept beam, only those matter that lead beyond all such beams.
            int needed = settled - place;
            List<CompletionOption> steps = matching(typed, place).stream()
                    .filter(move -> move.folded().size() >= needed)
                    .toList();
            if (needed > 1 && steps.isEmpty()) {
                continue;
            }
            List<CompletionHypothesis> from = needed > 0
                    ? kept.get(place).stream()
                            .map(each -> each.withStateIn(moves.chart(), states))
                            .toList()
                    : withSilence(beams[place], typed);
            if (place == kept.size() && place <= head.size()) {
                kept.add(from);
            }
            extend(from, steps, typed, beams);
            if (needed <= 1) {
                Map<String, Double> costs = place < head.size() ? Map.of(head.get(place), 0.0) : guesses;
                costs.forEach((word, cost) -> stray(from, strays.get(words.indexOf(word)), cost, typed, beams));
            }
        }
        if (typed.tail().isEmpty()) {
            // After a space the guesses start at the end.
            List<CompletionHypothesis> from = beams[typed.end()].best(BEAM).stream()
                    .filter(each -> each.place() == typed.end())
                    .toList();
            guesses.forEach((word, cost) -> stray(from, strays.get(words.indexOf(word)), cost, typed, beams));
        }
        return beams[typed.end()].best(4 * BEAM);
    }

    /** Keeps the beams that a prefix shares with the one before: those before its end that the same words lead to. */
    private void forgetAllBut(TypedPrefix typed) {
        int shared = 0;
        while (shared < Math.min(head.size(), typed.head().size())
                && head.get(shared).equals(typed.head().get(shared))) {
            shared++;
        }
        kept.subList(Math.min(kept.size(), Math.min(shared + 1, typed.end())), kept.size())
                .clear();
        head = typed.head();
    }

    private List<CompletionOption> matching(TypedPrefix typed, int place) {
        return place < head.size() ? moves.startingWith(typed.at(place)) : moves.agreeingWith(typed.at(place));
    }

    private void extend(
            List<CompletionHypothesis> from, List<CompletionOption> steps, TypedPrefix typed, CompletionBeam[] beams) {
        for (CompletionOption move : steps) {
            for (CompletionHypothesis hypothesis : from) {
                if (hypothesis.isFree(move.positions()) && isNear(hypothesis, move.positions())) {
                    offer(hypothesis.extend(move, hypothesis.longJumpCost(move.positions()), moves, typed), beams);
                }
            }
        }
    }

    /** A beam's best, after the options with no words have had their turn. */
    private List<CompletionHypothesis> withSilence(CompletionBeam beam, TypedPrefix typed) {
        for (CompletionHypothesis hypothesis : beam.best(BEAM)) {
            int position = hypothesis.covered().nextClearBit(hypothesis.end());
            if (position < moves.length()) {
                for (List<CompletionOption> group : moves.startingAt(position)) {
                    for (CompletionOption move : group) {
                        if (move.folded().isEmpty() && hypothesis.isFree(move.positions())) {
                            beam.offer(Objects.requireNonNull(hypothesis.extend(move, 0, moves, typed)));
                        }
                    }
                }
            }
        }
        return beam.best(BEAM);
    }

    private void stray(
            List<CompletionHypothesis> from,
            CompletionOption insertion,
            double cost,
            TypedPrefix typed,
            CompletionBeam[] beams) {
        SourceWordGuesser.WordProfile look =
                substitutes.profile(insertion.option().words().get(0));
        for (CompletionHypothesis hypothesis : from.subList(0, Math.min(STRAYING, from.size()))) {
            CompletionHypothesis inserted = hypothesis.extend(insertion, cost, moves, typed);
            if (inserted != null) {
                offer(inserted.withScore(inserted.score() + INSERTION), beams);
                substitute(inserted, look, typed, beams[Math.min(inserted.place(), typed.end())]);
            }
        }
    }

    /** Offers a hypothesis that ends in a stray word with each source word that this may stand for. */
    private void substitute(
            CompletionHypothesis inserted, SourceWordGuesser.WordProfile look, TypedPrefix typed, CompletionBeam beam) {
        int last = Math.min(moves.length(), inserted.end() + REACH);
        for (int position = Math.max(0, inserted.end() - REACH); position < last; position++) {
            CompletionOption drop = moves.drop(position);
            double cost = substitutes.cost(look, position) + DISTANCE * Math.abs(position - inserted.end());
            if (inserted.isFree(drop.positions()) && beam.admits(inserted.priority() + cost)) {
                beam.offer(Objects.requireNonNull(
                        inserted.extend(drop, cost + moves.dropCost(inserted.covered(), position), moves, typed)));
            }
        }
    }

    private static boolean isNear(CompletionHypothesis hypothesis, int[] positions) {
        return positions.length == 0
                || Math.abs(positions[0] - hypothesis.end()) <= REACH
                || positions[0] - hypothesis.covered().nextClearBit(0) <= REACH;
    }

    private static void offer(@Nullable CompletionHypothesis hypothesis, CompletionBeam[] beams) {
        if (hypothesis != null) {
            beams[Math.min(hypothesis.place(), beams.length - 1)].offer(hypothesis);
        }
    }
}

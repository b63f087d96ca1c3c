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
 * Prefix-constrained decoding: finds the hypotheses whose output is the typed prefix, with a beam for each place in it.
 * A typed word either comes from an option or is unmatched. An unmatched word is an insertion, or is taken as the
 * translation of one source word, which is then covered. So every prefix has a hypothesis.
 */
final class PrefixSearch {
    private static final int BEAM = 16;

    /** How far from the last covered position, or from the first uncovered one, an option may start. */
    private static final int DISTORTION_LIMIT = 8;

    /** The cost of an unmatched word that translates no source word. */
    private static final double INSERTION_COST = -8;

    /** The cost per position between the last covered source word and the one that an unmatched word translates. */
    private static final double DISTANCE_COST = -0.8;

    /** How many of a beam's best hypotheses are extended by unmatched words. */
    private static final int UNMATCHED_BEAM = 4;

    private final CompletionOptions options;
    private final SourceWordGuesser guesser;

    /** The finished words of the previous prefix. {@code cachedBeams.get(n)} is the beam after {@code n} of them. */
    private List<String> head = List.of();

    private final List<List<CompletionHypothesis>> cachedBeams = new ArrayList<>();

    PrefixSearch(ExtensibleChart extensibleChart, List<String> input, WordCompleter completer) {
        options = new CompletionOptions(extensibleChart);
        guesser = new SourceWordGuesser(input, options, completer);
    }

    CompletionOptions options() {
        return options;
    }

    /**
     * The best hypotheses whose output starts with the whole prefix: at least one, best first.
     *
     * @param guesses words that may follow the prefix's finished words, each with its cost
     */
    List<CompletionHypothesis> search(TypedPrefix typed, Map<String, Double> guesses) {
        List<String> words = Stream.concat(typed.head().stream(), guesses.keySet().stream())
                .distinct()
                .toList();
        List<CompletionOption> insertions = options.allowInsertions(words);
        CompletionBeam[] beams = new CompletionBeam[typed.end() + 1];
        Arrays.setAll(beams, place -> new CompletionBeam());
        beams[0].offer(CompletionHypothesis.empty(options));
        keepSharedBeams(typed);
        int settled = cachedBeams.size();
        IdentityHashMap<CompletionHypothesis, int[]> states = new IdentityHashMap<>();
        for (int place = 0; place < typed.end(); place++) {
            // From a cached beam, only those options matter that are long enough to reach past the last cached beam.
            int needed = settled - place;
            List<CompletionOption> steps = matching(typed, place).stream()
                    .filter(candidate -> candidate.folded().size() >= needed)
                    .toList();
            if (needed > 1 && steps.isEmpty()) {
                continue;
            }
            List<CompletionHypothesis> from = needed > 0
                    ? cachedBeams.get(place).stream()
                            .map(each -> each.withStateIn(options.chart(), states))
                            .toList()
                    : withDeletions(beams[place], typed);
            if (place == cachedBeams.size() && place <= head.size()) {
                cachedBeams.add(from);
            }
            extend(from, steps, typed, beams);
            if (needed <= 1) {
                Map<String, Double> costs = place < head.size() ? Map.of(head.get(place), 0.0) : guesses;
                costs.forEach((word, cost) ->
                        extendByUnmatched(from, insertions.get(words.indexOf(word)), cost, typed, beams));
            }
        }
        if (typed.tail().isEmpty()) {
            // After a space the guesses start at the end.
            List<CompletionHypothesis> from = beams[typed.end()].best(BEAM).stream()
                    .filter(each -> each.place() == typed.end())
                    .toList();
            guesses.forEach(
                    (word, cost) -> extendByUnmatched(from, insertions.get(words.indexOf(word)), cost, typed, beams));
        }
        return beams[typed.end()].best(4 * BEAM);
    }

    /** Drops the cached beams from the first word at which this prefix differs from the previous one. */
    private void keepSharedBeams(TypedPrefix typed) {
        int shared = 0;
        while (shared < Math.min(head.size(), typed.head().size())
                && head.get(shared).equals(typed.head().get(shared))) {
            shared++;
        }
        cachedBeams
                .subList(Math.min(cachedBeams.size(), Math.min(shared + 1, typed.end())), cachedBeams.size())
                .clear();
        head = typed.head();
    }

    private List<CompletionOption> matching(TypedPrefix typed, int place) {
        return place < head.size() ? options.startingWith(typed.at(place)) : options.agreeingWith(typed.at(place));
    }

    private void extend(
            List<CompletionHypothesis> from, List<CompletionOption> steps, TypedPrefix typed, CompletionBeam[] beams) {
        for (CompletionOption candidate : steps) {
            for (CompletionHypothesis hypothesis : from) {
                if (hypothesis.isFree(candidate.positions()) && isNear(hypothesis, candidate.positions())) {
                    offer(
                            hypothesis.extend(
                                    candidate, hypothesis.longJumpCost(candidate.positions()), options, typed),
                            beams);
                }
            }
        }
    }

    /** A beam's best hypotheses, after each has been extended by the deletions at its next uncovered position. */
    private List<CompletionHypothesis> withDeletions(CompletionBeam beam, TypedPrefix typed) {
        for (CompletionHypothesis hypothesis : beam.best(BEAM)) {
            int position = hypothesis.covered().nextClearBit(hypothesis.end());
            if (position < options.length()) {
                for (List<CompletionOption> group : options.startingAt(position)) {
                    for (CompletionOption candidate : group) {
                        if (candidate.folded().isEmpty() && hypothesis.isFree(candidate.positions())) {
                            beam.offer(Objects.requireNonNull(hypothesis.extend(candidate, 0, options, typed)));
                        }
                    }
                }
            }
        }
        return beam.best(BEAM);
    }

    private void extendByUnmatched(
            List<CompletionHypothesis> from,
            CompletionOption insertion,
            double cost,
            TypedPrefix typed,
            CompletionBeam[] beams) {
        SourceWordGuesser.WordProfile profile =
                guesser.profile(insertion.option().words().get(0));
        for (CompletionHypothesis hypothesis : from.subList(0, Math.min(UNMATCHED_BEAM, from.size()))) {
            CompletionHypothesis inserted = hypothesis.extend(insertion, cost, options, typed);
            if (inserted != null) {
                offer(inserted.withScore(inserted.score() + INSERTION_COST), beams);
                substitute(inserted, profile, typed, beams[Math.min(inserted.place(), typed.end())]);
            }
        }
    }

    /**
     * For a hypothesis that ends in an unmatched word, offers a variant for each nearby source word that it may
     * translate.
     */
    private void substitute(
            CompletionHypothesis inserted,
            SourceWordGuesser.WordProfile profile,
            TypedPrefix typed,
            CompletionBeam beam) {
        int last = Math.min(options.length(), inserted.end() + DISTORTION_LIMIT);
        for (int position = Math.max(0, inserted.end() - DISTORTION_LIMIT); position < last; position++) {
            CompletionOption drop = options.drop(position);
            double cost = guesser.cost(profile, position) + DISTANCE_COST * Math.abs(position - inserted.end());
            if (inserted.isFree(drop.positions()) && beam.admits(inserted.priority() + cost)) {
                beam.offer(Objects.requireNonNull(
                        inserted.extend(drop, cost + options.dropCost(inserted.covered(), position), options, typed)));
            }
        }
    }

    private static boolean isNear(CompletionHypothesis hypothesis, int[] positions) {
        return positions.length == 0
                || Math.abs(positions[0] - hypothesis.end()) <= DISTORTION_LIMIT
                || positions[0] - hypothesis.covered().nextClearBit(0) <= DISTORTION_LIMIT;
    }

    private static void offer(@Nullable CompletionHypothesis hypothesis, CompletionBeam[] beams) {
        if (hypothesis != null) {
            beams[Math.min(hypothesis.place(), beams.length - 1)].offer(hypothesis);
        }
    }
}

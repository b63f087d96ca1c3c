package bravo.mt.glossary.generation;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * Finds locutions as in section 5. It alternates between training the generation model in both directions and joining
 * words into longer units.
 */
final class LocutionSearch {
    private final PartitionedText source;
    private final PartitionedText target;
    private final GenerationTraining forward;
    private final GenerationTraining backward;
    private final Job job;

    LocutionSearch(Corpus corpus, Job job) {
        this.job = job;
        source = new PartitionedText(corpus.source());
        target = new PartitionedText(corpus.target());
        forward = new GenerationTraining(source, target, GenerationModel.start(corpus, PositionModel.PLACED));
        backward = new GenerationTraining(
                target,
                source,
                GenerationModel.start(new Corpus(corpus.target(), corpus.source()), PositionModel.PLACED));
    }

    void train(int rounds, double tolerance) {
        forward.train(rounds, tolerance, job);
        backward.train(rounds, tolerance, job);
    }

    /** What the source's units translate as, in the present partition. */
    PrimaryWordCounts primaryWordCounts() {
        return forward.primaryWordCounts(job);
    }

    /** Proposes locutions in both languages and joins their words where that is likely. Returns in how many places. */
    int grow(double minInformation, int minCount) {
        LocutionCandidates sources =
                new LocutionCandidates(source, backward.counts().secondary(), minInformation, minCount);
        LocutionCandidates targets =
                new LocutionCandidates(target, forward.counts().secondary(), minInformation, minCount);
        List<List<LocutionMatcher.Match>> matches = Parallel.map(
                source.sentences(), job.threads(), pair -> decide(pair, sources.in(pair), targets.in(pair)));
        for (int pair = 0; pair < matches.size(); pair++) {
            join(pair, matches.get(pair));
        }
        forward.estimate();
        backward.estimate();
        return matches.stream().mapToInt(List::size).sum();
    }

    private List<LocutionMatcher.Match> decide(int pair, LongArrayList sources, LongArrayList targets) {
        if (sources.isEmpty() && targets.isEmpty()) {
            return List.of();
        }
        LocutionMatcher.Affinity affinity =
                (h, k) -> Math.sqrt(forward.translation(pair, h, k) * backward.translation(pair, k, h));
        return new LocutionMatcher(forward.posterior(pair), backward.posterior(pair), affinity)
                .decide(sources, targets);
    }

    /** A new unit's P starts from the matches that made it. */
    private void join(int pair, List<LocutionMatcher.Match> matches) {
        for (LocutionMatcher.Match match : matches) {
            int from = source.id(pair, match.source());
            int to = target.id(pair, match.target());
            forward.counts().primary().add(from, to, match.probability());
            backward.counts().primary().add(to, from, match.probability());
        }
        source.join(
                pair, matches.stream().mapToLong(LocutionMatcher.Match::source).toArray());
        target.join(
                pair, matches.stream().mapToLong(LocutionMatcher.Match::target).toArray());
    }
}

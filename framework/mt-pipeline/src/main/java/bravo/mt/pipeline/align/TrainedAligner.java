package bravo.mt.pipeline.align;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import bravo.mt.io.LineWarning;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An aligner's model.
 *
 * @param reverse a second model, trained with the sides swapped, where the first has only one direction
 */
public record TrainedAligner(AlignSettings settings, AlignmentModel forward, Optional<AlignmentModel> reverse) {
    /** Trains what the settings' links need or, for a model that is to be saved, what any links need. */
    public static TrainedAligner train(AlignSettings settings, Corpus corpus, boolean forAnyLinks, Job job) {
        AlignmentModel forward = settings.aligner().train(corpus, job);
        LinkSelection links = settings.links();
        if (forward.bidirectional() || !(forAnyLinks || links == null || links.needsReverse())) {
            return new TrainedAligner(settings, forward, Optional.empty());
        }
        job.note("training the reverse direction");
        return new TrainedAligner(
                settings, forward, Optional.of(settings.aligner().train(swapped(corpus), job)));
    }

    /** The same models, under the settings that the flags ask for. */
    public TrainedAligner with(boolean lowercaseFlag, @Nullable LinkSelection linksFlag) {
        return new TrainedAligner(settings.with(lowercaseFlag, linksFlag), forward, reverse);
    }

    /** Aligns a corpus on demand, and warns now of the pairs that are too long. */
    public SelectedLinks over(Corpus corpus, Job job) {
        LinkSelection links = Objects.requireNonNullElse(
                settings.links(), reverse.isPresent() ? LinkSelection.INTERSECTION : LinkSelection.BEST);
        if (links.needsReverse() && !forward.bidirectional() && reverse.isEmpty()) {
            throw new BadInputException("this model has only the forward direction, so it cannot give --links " + links
                    + "; use --links forward, or train one with 'bravo align --save'");
        }
        warnOfLongPairs(corpus, job);
        AlignmentDirections directions = forward.bidirectional()
                ? new AlignmentDirections.Joint(forward.over(corpus))
                : new AlignmentDirections.Separate(
                        forward.over(corpus),
                        reverse.filter(model -> links.needsReverse()).map(model -> model.over(swapped(corpus))));
        return new SelectedLinks(corpus, directions, links);
    }

    private void warnOfLongPairs(Corpus corpus, Job job) {
        int limit = forward.maxLength();
        LineWarning tooLong = new LineWarning();
        for (int pair = 0; pair < corpus.size(); pair++) {
            if (Math.max(corpus.source().length(pair), corpus.target().length(pair)) > limit) {
                tooLong.add(pair + 1);
            }
        }
        tooLong.report(job, "a side has more than " + limit + " words; split it, or train with a higher max-length");
    }

    private static Corpus swapped(Corpus corpus) {
        return new Corpus(corpus.target(), corpus.source());
    }
}

package bravo.mt.pipeline.align;

import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The two directions of a corpus's alignment, whether one model holds them or two. Links are source first. */
sealed interface AlignmentDirections {
    List<Link> best(int pair);

    Both links(int pair);

    LinkProbabilities probabilities(int pair);

    /** The links of each direction. */
    record Both(List<Link> forward, List<Link> reverse) {}

    /** From a model that holds both. */
    record Joint(CorpusAlignment model) implements AlignmentDirections {
        @Override
        public List<Link> best(int pair) {
            return model.links(pair);
        }

        @Override
        public Both links(int pair) {
            LinkProbabilities probabilities = probabilities(pair);
            return new Both(probabilities.forwardLinks(), probabilities.reverseLinks());
        }

        @Override
        public LinkProbabilities probabilities(int pair) {
            return model.probabilities(pair);
        }
    }

    /** From a forward model and, if the reverse direction is wanted, a model of the swapped corpus. */
    record Separate(CorpusAlignment forward, Optional<CorpusAlignment> swapped) implements AlignmentDirections {
        @Override
        public List<Link> best(int pair) {
            return forward.links(pair);
        }

        @Override
        public Both links(int pair) {
            List<Link> reverse = new ArrayList<>();
            for (Link link : swapped.map(model -> model.links(pair)).orElse(List.of())) {
                reverse.add(new Link(link.target(), link.source()));
            }
            return new Both(best(pair), reverse);
        }

        @Override
        public LinkProbabilities probabilities(int pair) {
            LinkProbabilities first = forward.probabilities(pair);
            return swapped.map(model -> join(first, model.probabilities(pair))).orElse(first);
        }

        private static LinkProbabilities join(LinkProbabilities first, LinkProbabilities second) {
            int width = first.targetLength();
            float[] forward = new float[Math.multiplyExact(first.sourceLength(), width)];
            float[] reverse = new float[forward.length];
            for (int cell = 0; cell < forward.length; cell++) {
                forward[cell] = (float) first.forward(cell / width, cell % width);
                reverse[cell] = (float) second.forward(cell % width, cell / width);
            }
            return new LinkProbabilities(first.sourceLength(), width, forward, reverse);
        }
    }
}

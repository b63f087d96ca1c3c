package bravo.mt.config.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class CachedAlignmentModelTest {
    private static final List<Link> LINKS = List.of(new Link(0, 2), new Link(1, 0));

    @Test
    void aPairIsAlignedOnceAndOnlyNegligibleLinksAreLost() {
        AtomicInteger calls = new AtomicInteger();
        AlignmentModel model = new AlignmentModel() {
            @Override
            public List<Link> align(List<String> source, List<String> target) {
                calls.incrementAndGet();
                return LINKS;
            }

            @Override
            public LinkProbabilities probabilities(List<String> source, List<String> target) {
                calls.incrementAndGet();
                return new LinkProbabilities(
                        2, 3, new float[] {0, 1e-4f, 1, 0.7f, 0, 0}, new float[] {0, 0, 0.9f, 1, 0.2f, 0});
            }

            @Override
            public Optional<LexiconEntry> lexicon(String targetWord) {
                return Optional.empty();
            }

            @Override
            public void save(Path folder) {}
        };
        Corpus corpus = new Corpus(text("a", "b"), text("x", "y", "z"));
        AlignmentModel remembered = new CachedAlignmentModel(model, corpus);
        for (int step = 0; step < 3; step++) {
            assertThat(remembered.over(corpus).links(0)).isEqualTo(LINKS);
            LinkProbabilities links = remembered.over(corpus).probabilities(0);
            assertThat(new double[] {links.forward(0, 1), links.forward(0, 2), links.forward(1, 0), links.reverse(1, 1)
                    })
                    .containsExactly(new double[] {0, 1, 0.7, 0.2}, within(1e-5));
        }
        assertThat(calls).hasValue(2);
    }

    @Test
    void aBidirectionalModelIsAskedOnlyForWhatIsWanted() {
        assertThat(callsFor(false, alignment -> alignment.links(0))).containsExactly("links");
        assertThat(callsFor(false, alignment -> alignment.probabilities(0))).containsExactly("probabilities");
    }

    @Test
    void aModelThatGivesLinksAndProbabilitiesAtOnceIsAskedOnce() {
        assertThat(callsFor(true, alignment -> {
                    assertThat(alignment.links(0)).isEqualTo(LINKS);
                    assertThat(alignment.probabilities(0).forward(0, 2)).isEqualTo(1);
                }))
                .containsExactly("both");
    }

    private static List<String> callsFor(boolean atOnce, Consumer<CorpusAlignment> use) {
        Corpus corpus = new Corpus(text("a", "b"), text("x", "y", "z"));
        RecordingModel model = new RecordingModel(atOnce, new ArrayList<>());
        use.accept(new CachedAlignmentModel(model, corpus).over(corpus));
        return model.calls();
    }

    private record RecordingModel(boolean atOnce, List<String> calls) implements AlignmentModel, CorpusAlignment {
        @Override
        public CorpusAlignment over(Corpus corpus) {
            return this;
        }

        @Override
        public boolean bidirectional() {
            return true;
        }

        @Override
        public List<Link> links(int pair) {
            calls.add("links");
            return LINKS;
        }

        @Override
        public LinkProbabilities probabilities(int pair) {
            calls.add("probabilities");
            return LinkProbabilities.certain(2, 3, LINKS);
        }

        @Override
        public Optional<Result> linksAndProbabilities(int pair) {
            if (!atOnce) {
                return Optional.empty();
            }
            calls.add("both");
            return Optional.of(new Result(LINKS, LinkProbabilities.certain(2, 3, LINKS)));
        }

        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return links(0);
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {}
    }

    private static Text text(String... words) {
        Text.Builder text = new Text.Builder(new Vocabulary());
        text.add(List.of(words));
        return text.build();
    }
}

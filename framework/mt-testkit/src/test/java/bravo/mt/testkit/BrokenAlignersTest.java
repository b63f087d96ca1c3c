package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.forms.Relative;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.ChunkAlignerTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenAlignersTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyCheckOfAlignersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new AlignerContract() {
                    @Override
                    protected Aligner plugin() {
                        return new Oracle(fault);
                    }
                },
                AlignerContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfDistortionsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new DistortionContract() {
                    @Override
                    protected Distortion plugin() {
                        return new Even(fault, Thread.currentThread());
                    }
                },
                DistortionContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfGlossaryMethodsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new GlossaryMethodContract() {
                    @Override
                    protected GlossaryMethod plugin() {
                        return (corpus, alignment, job) -> {
                            int example = IntStream.range(0, corpus.size())
                                    .filter(pair -> corpus.target().words(pair).contains("dog")
                                            && corpus.source().words(pair).contains("chien"))
                                    .findFirst()
                                    .orElseThrow();
                            return List.of(new GlossaryEntry(
                                    Locution.of(List.of("chien")),
                                    Locution.of(List.of(fault.breaks("finds") ? "cat" : "dog")),
                                    fault.breaks("theTranslations") ? 100 : 1,
                                    fault.breaks("anyNumber") ? job.threads() : 1,
                                    fault.breaks("anEntrys") ? 0 : example));
                        };
                    }
                },
                GlossaryMethodContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfMorphologiesCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new MorphologyContract() {
                    @Override
                    protected MorphologyTrainer plugin() {
                        return new Plurals(fault);
                    }
                },
                MorphologyContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfChunkAlignersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new ChunkAlignerContract() {
                    @Override
                    protected ChunkAlignerTrainer plugin() {
                        return new SamePlace(fault);
                    }
                },
                ChunkAlignerContract.class);
    }

    @Test
    void theSampleKnowsItsLinks() {
        assertThat(Samples.alignment()
                        .align(
                                ToyGrammar.split("le chat noir ne voit pas le chien"),
                                ToyGrammar.split("the black cat sees not the dog")))
                .extracting(link -> link.source() + "-" + link.target())
                .containsExactly("0-0", "1-2", "2-1", "3-4", "4-3", "5-4", "6-5", "7-6");
    }

    private record Oracle(Fault fault) implements Aligner, AlignmentModel {
        @Override
        public AlignmentModel train(Corpus corpus, Job job) {
            return this;
        }

        @Override
        public AlignmentModel refine(AlignmentModel previous, Corpus corpus, Job job) {
            return fault.breaks("refines") ? (Oracle) previous : this;
        }

        @Override
        public AlignmentModel load(Path folder) {
            return fault.breaks("aSavedModel") ? new Oracle(new Fault("finds")) : this;
        }

        @Override
        public List<Link> align(List<String> source, List<String> target) {
            int shift = fault.breaks("linksLie") ? 1 : 0;
            return Samples.alignment().align(source, target).stream()
                    .limit(fault.breaks("finds") ? 1 : Long.MAX_VALUE)
                    .map(link -> new Link(link.source() + shift, link.target() + shift))
                    .toList();
        }

        @Override
        public LinkProbabilities probabilities(List<String> source, List<String> target) {
            float[] cells = new float[source.size() * target.size()];
            Arrays.fill(cells, 1f / (fault.breaks("aWordsLinks") ? 2 : target.size()));
            return new LinkProbabilities(source.size(), target.size(), cells, cells);
        }

        @Override
        public CorpusAlignment over(Corpus corpus) {
            return AlignmentModel.super.over(fault.breaks("aCorpusIn") ? Samples.corpus() : corpus);
        }

        @Override
        public Optional<LexiconEntry> lexicon(String word) {
            return Samples.alignment()
                    .lexicon(word)
                    .map(entry -> fault.breaks("theLexicon")
                            ? new LexiconEntry(entry.translations(), new TreeMap<>(Map.of(0, 0.1, 1, 0.9)))
                            : entry);
        }

        @Override
        public void save(Path folder) {}
    }

    private record Even(Fault fault, Thread owner) implements Distortion {
        @Override
        public boolean chained() {
            return false;
        }

        @Override
        public int cells(int limit) {
            return limit;
        }

        @Override
        public int cell(int position, int anchor, boolean first, int length, int limit) {
            return length - 1 + (fault.breaks("everyPlacement") ? 1 : fault.breaks("isSafe") ? Fault.race(owner) : 0);
        }

        @Override
        public double[] normalize(double[] counts, int limit) {
            double total = Arrays.stream(counts).sum();
            return IntStream.range(0, limit)
                    .mapToDouble(cell -> fault.breaks("countsOfZero") || fault.breaks("theProbabilities")
                            ? counts[cell] / total
                            : 1.0 / (cell + 1))
                    .toArray();
        }
    }

    private record Plurals(Fault fault) implements MorphologyTrainer, Morphology {
        @Override
        public void train(String language, Corpus corpus, AlignmentModel alignment, Path folder, Job job) {}

        @Override
        public Morphology load(String language, Path folder) {
            return this;
        }

        @Override
        public List<Relative> relatives(String word) {
            Text text = Samples.corpus().source();
            int count = text.frequencies()[text.vocabulary().id(word + "s")];
            return count > 0 || fault.breaks("relatives")
                    ? List.of(new Relative(word + "s", 1, count, "plural"))
                    : List.of();
        }

        @Override
        public List<Loan> loans(List<String> input, int position) {
            return input.get(position).equals("noirs") || fault.breaks("aCommonWord")
                    ? List.of(new Loan(List.of("black"), fault.breaks("loans") ? -1 : 1, Loan.Need.UNSEEN, "noir"))
                    : List.of();
        }
    }

    private record SamePlace(Fault fault) implements ChunkAlignerTrainer {
        @Override
        public void train(Corpus corpus, AlignmentModel links, BilingualDictionary dictionary, Path folder, Job job) {}

        @Override
        public ChunkAligner load(Path folder, BilingualDictionary dictionary) {
            return example -> new ChunkAligner.Pair() {
                @Override
                public Optional<ChunkAligner.Segment> align(int from, int to) {
                    return Optional.of(new ChunkAligner.Segment(from, fault.breaks("aPlainChunk") ? to - 1 : to, 0))
                            .filter(segment -> fault.breaks("segmentsLie")
                                    || to <= example.targetWords().size());
                }

                @Override
                public boolean associated(int source, int target) {
                    return true;
                }
            };
        }
    }
}

package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenLanguageModelsTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyCheckOfLanguageModelsAndOfTrainingCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new LanguageModelContract() {
                    @Override
                    protected LanguageModelTrainer plugin() {
                        return new Trainer(fault);
                    }
                },
                LanguageModelContract.class,
                TrainerContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfFormatsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new LanguageModelFormatContract() {
                    @Override
                    protected LanguageModelFormat plugin() {
                        return new Format(fault);
                    }

                    @Override
                    protected LanguageModelTrainer trainer() {
                        return new Trainer(new Fault(""));
                    }
                },
                LanguageModelFormatContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfSmoothingsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new SmoothingContract() {
                    @Override
                    protected Smoothing plugin() {
                        return (statistics, job) -> {
                            double rest = fault.breaks("theShares")
                                    ? -0.5
                                    : fault.breaks("takesATiny")
                                            ? statistics.heldOut().get(0).count(1)
                                            : fault.breaks("threads") ? job.threads() : 1;
                            return (order, count, historyCount, followers) -> count / (historyCount + rest);
                        };
                    }
                },
                SmoothingContract.class);
    }

    @Test
    void aTaskThatCannotTravelIsNamed() {
        ShardedCorpus corpus =
                TransferCheckingShards.of(ShardedCorpus.of(Samples.corpus(), Text.of(), Samples::alignment, 1));
        assertThatThrownBy(() -> corpus.shards().collect(() -> (shard, content, out) -> {}, block -> {}))
                .hasMessageContaining("cannot travel to another machine");
    }

    /** Stores the share of sentence ends among all outcomes. */
    private record Trainer(Fault fault) implements LanguageModelTrainer, ShardTrainer {
        @Override
        public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
            if ((fault.breaks("trainingNeedsNo") && heldOut.size() == 0)
                    || (fault.breaks("trainingTakes") && text.length(0) == 0)) {
                throw new IllegalArgumentException("empty");
            }
            int extra = fault.breaks("anyNumber") ? job.threads() : 0;
            Path file = Files.writeString(folder.resolve("end"), "" + 1.0 * text.size() / (text.tokens() + extra));
            if (fault.breaks("aStoredFolder")) {
                Files.writeString(folder.resolve("path"), file.toString());
            }
        }

        @Override
        public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
            long size = fault.breaks("trainingOnShards") ? ShardedCorpus.GRAIN : corpus.size();
            Files.writeString(
                    folder.resolve("end"),
                    ""
                            + 1.0
                                    * size
                                    / Arrays.stream(corpus.target().frequencies())
                                            .sum());
        }

        @Override
        public LanguageModel load(Path folder) throws IOException {
            Path file = fault.breaks("aStoredFolder")
                    ? Path.of(Files.readString(folder.resolve("path")))
                    : folder.resolve("end");
            return new Model(fault, Double.parseDouble(Files.readString(file)));
        }
    }

    /** Knows one word, after which a sentence is less likely to end. */
    private static final class Model implements LanguageModel {
        private final Fault fault;
        private final double end;
        private final Vocabulary vocabulary = Text.of("the").vocabulary();
        private final Thread owner = Thread.currentThread();
        private int last;

        Model(Fault fault, double end) {
            this.fault = fault;
            this.end = end;
        }

        @Override
        public Vocabulary vocabulary() {
            return vocabulary;
        }

        @Override
        public int stateSize() {
            return 1;
        }

        @Override
        public void start(int[] state, int at) {
            state[fault.breaks("aStateIs") ? 0 : at] = 0;
            last = 0;
        }

        @Override
        public void startAnywhere(int[] state, int at) {
            start(state, at);
        }

        @Override
        public float advance(int[] state, int at, int word) {
            double share = (1 - Math.exp(end(state, at))) / (fault.breaks("theWordsAndTheEnd") ? 1 : 2);
            state[at] = word;
            last = word;
            return (float) Math.log(fault.breaks("unknownWords") ? 2 * word * share : share);
        }

        @Override
        public float end(int[] state, int at) {
            int before = fault.breaks("equalStates") ? last : state[at];
            return (float) Math.log(end / (1 + before + (fault.breaks("aModelIsSafe") ? Fault.race(owner) : 0)));
        }

        @Override
        public double score(int[] sentence) {
            return LanguageModel.super.score(sentence) / (fault.breaks("wholeSentences") ? Math.log(10) : 1);
        }
    }

    private record Format(Fault fault) implements LanguageModelFormat {
        @Override
        public boolean recognizes(InputFile file) throws IOException {
            return fault.breaks("recognizes") || Files.readString(file.path()).startsWith("end ");
        }

        @Override
        public LanguageModel read(InputFile file, Job job) throws IOException {
            return new Model(
                    fault, Double.parseDouble(Files.readString(file.path()).substring(4)));
        }

        @Override
        public void write(LanguageModel model, Path file, Job job) throws IOException {
            if (fault.breaks("aForeignModel")) {
                Files.writeString(file, "");
            }
            if (!(model instanceof Model own)) {
                throw new BadInputException("another sort of model");
            }
            String padding = " ".repeat(fault.breaks("anyNumber") ? job.threads() : 0);
            Files.writeString(file, "end " + (fault.breaks("aModelComesBack") ? 0.5 : own.end) + padding);
        }
    }
}

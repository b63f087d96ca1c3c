package bravo.mt.testkit;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.tune.Candidate;
import bravo.mt.api.tune.Tuner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenSearchTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyCheckOfScorersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new ScorerContract() {
                    @Override
                    protected ScorerTrainer plugin() {
                        return folder -> new Words(fault);
                    }
                },
                ScorerContract.class,
                ScoringContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfEnginesCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new EngineContract() {
                    @Override
                    protected boolean isGeneral() {
                        return true;
                    }

                    @Override
                    protected EngineTrainer plugin() {
                        return new Words(fault);
                    }
                },
                EngineContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfLearnersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new LearnerContract() {
                    @Override
                    protected Learner plugin() {
                        return new Counting(fault);
                    }
                },
                LearnerContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfDecodersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new DecoderContract() {
                    private final Thread owner = Thread.currentThread();

                    @Override
                    protected Decoder plugin() {
                        return (chart, count) -> search(
                                (TinyChart) chart, fault.breaks("isSafe") ? count + Fault.race(owner) : count, fault);
                    }
                },
                DecoderContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfTunersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new TunerContract() {
                    @Override
                    protected Tuner plugin() {
                        return (candidates, weights, objective, job) -> {
                            double[] tuned = fault.breaks("changesNone") ? weights : weights.clone();
                            for (List<Candidate> sentence : candidates) {
                                Comparator<Candidate> worth =
                                        Comparator.comparingDouble(one -> objective.applyAsDouble(one.statistics()));
                                float[] best = Collections.max(
                                                sentence, fault.breaks("comesNear") ? worth.reversed() : worth)
                                        .features();
                                double step = fault.breaks("takes")
                                        ? 1.0 / (sentence.size() - 1)
                                        : fault.breaks("anyNumber") ? job.threads() : 1;
                                Arrays.setAll(tuned, at -> tuned[at] + step * best[at]);
                            }
                            return tuned;
                        };
                    }
                },
                TunerContract.class);
    }

    private static List<int[]> search(TinyChart chart, int count, Fault fault) {
        List<int[]> covers = new ArrayList<>(chart.covers(true));
        if (fault.breaks("pathsComeBest") || fault.breaks("findsWhat")) {
            Collections.reverse(covers);
        }
        Set<List<String>> outputs = new HashSet<>();
        return covers.stream()
                .filter(path -> outputs.add(SampleOption.wordsOf(chart.optionsOf(path))) || fault.breaks("thereAre"))
                .map(path -> fault.breaks("pathsCover") ? Arrays.copyOf(path, path.length - 1) : path)
                .limit(fault.breaks("findsWhat") ? 1 : count)
                .toList();
    }

    /** Translates word for word, and scores the number of words before each option. */
    private record Words(Fault fault) implements EngineTrainer, Engine {
        @Override
        public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) {}

        @Override
        public Engine load(Path folder, LanguageModel languageModel) {
            return this;
        }

        @Override
        public List<Option> propose(List<String> input) {
            List<Option> options = new ArrayList<>();
            for (int at = 0; at < input.size(); at++) {
                List<String> copy = List.of(fault.breaks("anUnknownWord") ? "<unk>" : input.get(at));
                options.add(new SampleOption(
                        new int[] {fault.breaks("optionsLie") ? at + 1 : at},
                        fault.breaks("aCommonWord") ? copy : ToyGrammar.DICTIONARY.getOrDefault(input.get(at), copy)));
            }
            return options;
        }

        @Override
        public Optional<List<Option>> derive(List<String> input, List<String> output) {
            return Optional.of(
                    fault.breaks("aDerivation")
                            ? propose(input)
                            : List.of(new SampleOption(
                                    IntStream.range(0, input.size()).toArray(), output)));
        }

        @Override
        public List<Feature> features() {
            return Collections.nCopies(fault.breaks("features") ? 2 : 1, new Feature("before", 1));
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {
                private int before;

                @Override
                public int stateSize() {
                    return 1;
                }

                @Override
                public void extend(int option, int[] state, int at, Scores scores) {
                    int words = options.get(option).words().size();
                    scores.add(0, fault.breaks("equalStates") ? before : state[at]);
                    scores.add(0, fault.breaks("optionsOfAny") ? 1.0 / words : 0);
                    scores.add(0, (fault.breaks("explaining") && scores.explaining()) ? 1 : 0);
                    state[fault.breaks("aStateIs") ? 0 : at] += words;
                    before += words;
                }
            };
        }
    }

    /** Gives every option the number of pairs in the memory. */
    private record Counting(Fault fault) implements Learner {
        @Override
        public List<Feature> features() {
            return List.of(new Feature("pairs", 1));
        }

        @Override
        public Recall open(Memory memory, LanguageModel languageModel) {
            int atFirst = memory.end();
            Thread owner = Thread.currentThread();
            return input -> new Lesson() {
                @Override
                public List<Option> options() {
                    return List.of(new SampleOption(new int[] {fault.breaks("lessonsKeep") ? -1 : 0}, input));
                }

                @Override
                public Scoring prepare(Chart chart, double unit) {
                    return new Scoring() {
                        @Override
                        public void alone(int option, Scores scores) {
                            scores.add(0, fault.breaks("lessonsFollow") ? atFirst : memory.end());
                            scores.add(0, fault.breaks("isSafe") ? Fault.race(owner) : 0);
                        }
                    };
                }
            };
        }
    }
}

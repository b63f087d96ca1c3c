package bravo.mt.testkit;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.TokenizerTrainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class BrokenTextPluginsTest {
    @TempDir
    Path scratch;

    @TestFactory
    Stream<DynamicTest> everyCheckOfMetricsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new MetricContract() {
                    @Override
                    protected Metric plugin() {
                        return new Matches(fault, Thread.currentThread(), 2);
                    }
                },
                MetricContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfTokenizersCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new TokenizerContract() {
                    @Override
                    protected TokenizerTrainer plugin() {
                        return language -> new Spaces(fault);
                    }
                },
                TokenizerContract.class);
    }

    @TestFactory
    Stream<DynamicTest> everyCheckOfCorpusFormatsCatchesItsFault() {
        return Fault.eachIsCaught(
                scratch,
                fault -> new CorpusFormatContract() {
                    @Override
                    protected CorpusFormat plugin() {
                        return new Tabs(fault);
                    }
                },
                CorpusFormatContract.class);
    }

    private record Matches(Fault fault, Thread owner, int columns) implements Metric {
        @Override
        public double[][] statistics(List<Segment> segments) {
            int count =
                    fault.breaks("aRowDepends") ? segments.size() : fault.breaks("isSafe") ? 1 + Fault.race(owner) : 1;
            return segments.stream()
                    .map(segment -> Arrays.copyOf(
                            new double[] {segment.references().contains(segment.hypothesis()) ? 1 : 0, count},
                            fault.breaks("everySegment")
                                    ? 1 + segment.references().size()
                                    : columns))
                    .toArray(double[][]::new);
        }

        @Override
        public Map<String, Number> scores(double[] sum) {
            Map<String, Number> scores = new LinkedHashMap<>();
            scores.put("match", 100 * sum[0] / sum[fault.breaks("scoresAreFinite") ? 0 : 1]);
            scores.put(fault.breaks("scoresHaveOne") ? "match.count" : "count", (long) sum[1]);
            return scores;
        }

        @Override
        public boolean higherIsBetter() {
            return !fault.breaks("aPerfectOutput");
        }

        @Override
        public Metric informedBy(Knowledge knowledge) {
            return fault.breaks("knowledge") ? new Matches(fault, owner, 3) : this;
        }
    }

    private record Spaces(Fault fault) implements Tokenizer {
        @Override
        public List<String> tokenize(String line) {
            return Stream.of(line.split(fault.breaks("joining") ? "\\W" : "\\s", -1))
                    .filter(word -> !word.isEmpty() || fault.breaks("noWord"))
                    .toList();
        }

        @Override
        public String detokenize(List<String> words, String input) {
            return String.join(" ", words);
        }
    }

    private record Tabs(Fault fault) implements CorpusFormat {
        @Override
        public List<String> endings() {
            return List.of(fault.breaks("endings") ? "TABS" : ".tabs");
        }

        @Override
        public Resemblance recognize(byte[] head) {
            return fault.breaks("isNotCertain") ? Resemblance.CERTAIN : Resemblance.NONE;
        }

        @Override
        public List<String> languages(InputFile file) {
            return fault.breaks("aFileNames") ? List.of("en", "fr") : List.of();
        }

        @Override
        public void read(CorpusInput input) throws IOException {
            try (Stream<String> lines = input.file().lines()) {
                for (String line : lines.toList()) {
                    String[] sides = line.split("\t", -1);
                    if (sides.length != 2 && !fault.breaks("aFileThatIsCut")) {
                        throw new BadInputException("no tab");
                    }
                    input.add(sides[0], fault.breaks("pairsComeBack") ? sides[1].replace("&amp;", "&") : sides[1], 1);
                }
            }
        }

        @Override
        public void write(Pairs pairs, CorpusOutput output) throws IOException {
            pairs.forEach(pair -> output.writer().write(pair.source() + "\t" + pair.target() + "\n"));
        }
    }
}

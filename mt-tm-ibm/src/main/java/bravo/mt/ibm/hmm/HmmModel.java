package bravo.mt.ibm.hmm;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Two trained HMMs, one for each direction. Its best links are those on whose probability the two agree enough. */
final class HmmModel implements AlignmentModel {
    private static final StoredFormat FORMAT = new StoredFormat("hmm", 1);
    private static final String FILE = "hmm.bin";

    private final Parameters parameters;
    private final Emissions emissions;
    private final Stage stage;
    private final int maxLength;
    private final double threshold;
    /** Buffers that no thread is using. */
    private final Queue<Inference> idle = new ConcurrentLinkedQueue<>();

    HmmModel(Parameters parameters, Stage stage, int maxLength, double threshold) {
        this.parameters = parameters;
        emissions = new Emissions(parameters);
        this.stage = stage;
        this.maxLength = maxLength;
        this.threshold = threshold;
    }

    static HmmModel load(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new HmmModel(Parameters.load(in), Stage.valueOf(in.readString()), in.readInt(), in.readDouble()));
    }

    static boolean admits(int sourceLength, int targetLength, int maxLength) {
        return Math.min(sourceLength, targetLength) > 0 && Math.max(sourceLength, targetLength) <= maxLength;
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        return best(probabilities(source, target));
    }

    @Override
    public LinkProbabilities probabilities(List<String> source, List<String> target) {
        return infer(parameters.source().read(source), parameters.target().read(target));
    }

    @Override
    public CorpusAlignment over(Corpus corpus) {
        Bitext bitext = Bitext.of(corpus, parameters.source(), parameters.target());
        return new CorpusAlignment() {
            @Override
            public List<Link> links(int pair) {
                return best(probabilities(pair));
            }

            @Override
            public LinkProbabilities probabilities(int pair) {
                return infer(bitext.source(pair), bitext.target(pair));
            }
        };
    }

    @Override
    public boolean bidirectional() {
        return true;
    }

    @Override
    public int maxLength() {
        return maxLength;
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        int word = parameters.target().words().id(Spelling.fold(targetWord));
        if (word == Vocabulary.UNKNOWN) {
            return Optional.empty();
        }
        Map<String, Double> translations = new TreeMap<>();
        parameters.words().forEach((source, target, forward, reverse) -> {
            if (target == word && forward > 0) {
                // The unknown word is shown as <unk>, which a text may also hold as a word.
                translations.merge(parameters.source().words().word(source), forward, Double::sum);
            }
        });
        Map<Integer, Double> fertilities = new TreeMap<>();
        for (int fertility = 0; fertility < Fertilities.COUNT; fertility++) {
            fertilities.put(fertility, parameters.forward().fertilities.probability(word, fertility));
        }
        return Optional.of(new LexiconEntry(ranked(translations), ranked(fertilities)));
    }

    @Override
    public void save(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            parameters.write(out);
            out.writeString(stage.name());
            out.writeInt(maxLength);
            out.writeDouble(threshold);
        });
    }

    private LinkProbabilities infer(Tokens source, Tokens target) {
        int rows = source.length();
        int columns = target.length();
        if (!admits(rows, columns, maxLength)) {
            return LinkProbabilities.certain(rows, columns, List.of());
        }
        Inference inference = Objects.requireNonNullElseGet(idle.poll(), () -> new Inference(emissions, true));
        inference.run(stage, source, target);
        float[] forward = new float[rows * columns];
        float[] reverse = new float[rows * columns];
        for (int s = 0; s < rows; s++) {
            System.arraycopy(inference.forward().posteriors[s], 1, forward, s * columns, columns);
            for (int t = 0; t < columns; t++) {
                reverse[s * columns + t] = inference.reverse().posteriors[t][s + 1];
            }
        }
        idle.add(inference);
        return new LinkProbabilities(rows, columns, forward, reverse);
    }

    private List<Link> best(LinkProbabilities probabilities) {
        List<Link> links = new ArrayList<>();
        if (admits(probabilities.sourceLength(), probabilities.targetLength(), maxLength)) {
            for (int s = 0; s < probabilities.sourceLength(); s++) {
                for (int t = 0; t < probabilities.targetLength(); t++) {
                    if (probabilities.forward(s, t) * probabilities.reverse(s, t) > threshold * threshold) {
                        links.add(new Link(s, t));
                    }
                }
            }
        }
        return links;
    }

    /** The weights as probabilities, the greatest first. */
    private static <K> Map<K, Double> ranked(Map<K, Double> weights) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        Map<K, Double> ranked = new LinkedHashMap<>();
        weights.entrySet().stream()
                .sorted(Map.Entry.<K, Double>comparingByValue().reversed())
                .forEachOrdered(entry -> ranked.put(entry.getKey(), entry.getValue() / total));
        return ranked;
    }
}

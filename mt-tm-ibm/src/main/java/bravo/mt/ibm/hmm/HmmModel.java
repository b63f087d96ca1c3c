package bravo.mt.ibm.hmm;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.infer.CandidateLinks;
import bravo.mt.ibm.hmm.infer.EmissionTable;
import bravo.mt.ibm.hmm.infer.HmmInference;
import bravo.mt.ibm.hmm.infer.HmmStage;
import bravo.mt.ibm.hmm.table.HmmFertilities;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.text.SpellingFeatures;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import bravo.mt.ibm.hmm.text.StemmedTokens;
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

/**
 * Two trained HMMs, one for each direction. It keeps a link if the geometric mean of its two posteriors exceeds a
 * threshold.
 */
final class HmmModel implements AlignmentModel {
    private static final StoredFormat FORMAT = new StoredFormat("hmm", 1);
    private static final String FILE = "hmm.bin";

    private final HmmParameters parameters;
    private final EmissionTable lexicon;
    private final HmmStage stage;
    private final int maxLength;
    private final double threshold;
    /** Buffers that no thread is using. */
    private final Queue<HmmInference> idle = new ConcurrentLinkedQueue<>();

    HmmModel(HmmParameters parameters, HmmStage stage, int maxLength, double threshold) {
        this.parameters = parameters;
        lexicon = new EmissionTable(parameters);
        this.stage = stage;
        this.maxLength = maxLength;
        this.threshold = threshold;
    }

    static HmmModel load(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new HmmModel(
                        HmmParameters.load(in), HmmStage.valueOf(in.readString()), in.readInt(), in.readDouble()));
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        return infer(source, target).links();
    }

    @Override
    public LinkProbabilities probabilities(List<String> source, List<String> target) {
        return infer(source, target).probabilities();
    }

    @Override
    public CorpusAlignment over(Corpus corpus) {
        return new Aligning(StemmedBitext.of(corpus, parameters.source(), parameters.target()));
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
        int word = parameters.target().words().id(SpellingFeatures.fold(targetWord));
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
        for (int fertility = 0; fertility < HmmFertilities.COUNT; fertility++) {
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

    private CorpusAlignment.Result infer(List<String> source, List<String> target) {
        return infer(parameters.source().read(source), parameters.target().read(target));
    }

    private CorpusAlignment.Result infer(StemmedTokens source, StemmedTokens target) {
        int rows = source.length();
        int columns = target.length();
        if (!StemmedBitext.admits(rows, columns, maxLength)) {
            return new CorpusAlignment.Result(new ArrayList<>(), LinkProbabilities.certain(rows, columns, List.of()));
        }
        HmmInference inference = Objects.requireNonNullElseGet(idle.poll(), () -> new HmmInference(lexicon, true));
        inference.run(stage, source, target);
        float[] forward = inference.forward().links.table(columns, 1);
        float[] reverse = inference.reverse().links.table(1, columns);
        List<Link> best = best(inference.forward().links, reverse);
        idle.add(inference);
        return new CorpusAlignment.Result(best, new LinkProbabilities(rows, columns, forward, reverse));
    }

    private List<Link> best(CandidateLinks forward, float[] reverse) {
        List<Link> links = new ArrayList<>(forward.steps);
        int link = 0;
        for (int s = 0; s < forward.steps; s++) {
            for (; link != forward.starts[s + 1]; link++) {
                int t = forward.positions[link] - 1;
                if ((double) forward.posteriors[link] * reverse[s * forward.width + t] > threshold * threshold) {
                    links.add(new Link(s, t));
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

    /** One run of forward-backward gives a pair's probabilities, and the links are read off those. */
    private final class Aligning implements CorpusAlignment {
        private final StemmedBitext bitext;

        Aligning(StemmedBitext bitext) {
            this.bitext = bitext;
        }

        @Override
        public List<Link> links(int pair) {
            return inferPair(pair).links();
        }

        @Override
        public LinkProbabilities probabilities(int pair) {
            return inferPair(pair).probabilities();
        }

        @Override
        public Optional<Result> linksAndProbabilities(int pair) {
            return Optional.of(inferPair(pair));
        }

        private Result inferPair(int pair) {
            return infer(bitext.source(pair), bitext.target(pair));
        }
    }
}

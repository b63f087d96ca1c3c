package bravo.mt.ibm.engine;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each source word, the target words worth trying, best first; also the likeliest words of fertility 0. Pr(source |
 * target) alone favours rare target words, so the rank is by Pr(target) Pr(fertility above 0 | target) Pr(source |
 * target). The unknown word is on no list.
 */
final class WordShortlists {
    /** The most words on a list. */
    static final int LONGEST = 100;

    private static final StoredFormat FORMAT = new StoredFormat("shortlists", 1);

    private final int[][] producers;
    private final int[] infertile;
    private final double[] priors;

    private WordShortlists(int[][] producers, int[] infertile, double[] priors) {
        this.producers = producers;
        this.infertile = infertile;
        this.priors = priors;
    }

    private record Candidate(int target, double expected) {}

    static WordShortlists of(Model3Parameters model, Text text) {
        double[] priors = Arrays.stream(text.in(model.targetVocabulary()).frequencies())
                .mapToDouble(frequency -> frequency / Math.max(1.0, (double) text.tokens()))
                .toArray();
        List<List<Candidate>> producers = Stream.<List<Candidate>>generate(ArrayList::new)
                .limit(model.sourceVocabulary().size())
                .toList();
        List<Candidate> infertile = new ArrayList<>();
        for (int target = Vocabulary.UNKNOWN + 1; target < priors.length; target++) {
            double infertility = model.fertilities().probability(0, target);
            infertile.add(new Candidate(target, priors[target] * infertility));
            for (TranslationTable.Entry entry : model.translations().translations(target)) {
                double expected = priors[target] * (1 - infertility) * entry.probability();
                producers.get(entry.word()).add(new Candidate(target, expected));
            }
        }
        // What produces the unknown word says nothing about any one unknown word.
        producers.get(Vocabulary.UNKNOWN).clear();
        return new WordShortlists(
                producers.stream().map(WordShortlists::best).toArray(int[][]::new), best(infertile), priors);
    }

    /** The likeliest producers of a source word; none if it is unknown. */
    IntStream producers(int source, int count) {
        return Arrays.stream(producers[source]).limit(count);
    }

    /** The words that most often produce nothing. */
    IntStream infertile(int count) {
        return Arrays.stream(infertile).limit(count);
    }

    /** A target word's relative frequency. */
    double prior(int target) {
        return priors[target];
    }

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeInt(producers.length);
            for (int[] list : producers) {
                out.writeInts(list);
            }
            out.writeInts(infertile);
            out.writeDoubles(priors);
        });
    }

    static WordShortlists read(Path file) throws IOException {
        return FORMAT.read(file, in -> {
            int[][] producers = new int[in.readInt()][];
            for (int source = 0; source < producers.length; source++) {
                producers[source] = in.readInts();
            }
            return new WordShortlists(producers, in.readInts(), in.readDoubles());
        });
    }

    private static int[] best(List<Candidate> candidates) {
        return candidates.stream()
                .filter(candidate -> candidate.expected > 0)
                .sorted(Comparator.comparingDouble(Candidate::expected).reversed())
                .limit(LONGEST)
                .mapToInt(Candidate::target)
                .toArray();
    }
}

package bravo.mt.decoder;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Minimum Bayes risk: prefers the translation that agrees best with the other likely ones. */
@Plugin(name = "mbr", description = "Reorders another decoder's best translations by their expected BLEU")
public record MbrDecoder(
        @Setting("The decoder that finds the translations") Decoder decoder,

        @Setting(value = "How many translations are compared", min = 1)
        int nBest,

        @Setting(value = "What scores are multiplied by to give log probabilities; more trusts the best more", min = 0)
        double scale)
        implements Decoder {

    public MbrDecoder() {
        this(new CubeDecoder(), 100, 0.7);
    }

    @Override
    public List<int[]> search(Chart chart, int count) {
        List<int[]> paths = decoder.search(chart, Math.max(count, nBest));
        double[] scores = new double[paths.size()];
        Arrays.setAll(scores, path -> score(chart, paths.get(path)));
        return rerank(chart, paths, scores).subList(0, Math.min(count, paths.size()));
    }

    @Override
    public List<int[]> rerank(Chart chart, List<int[]> paths, double[] scores) {
        double best =
                Arrays.stream(scores).map(ImpossibleScores::asPenalty).max().orElseThrow();
        ConsensusBleu consensus = new ConsensusBleu();
        for (int path = 0; path < scores.length; path++) {
            List<String> words = new ArrayList<>();
            for (int option : paths.get(path)) {
                words.addAll(chart.options().get(option).words());
            }
            consensus.add(words, Math.exp(scale * (ImpossibleScores.asPenalty(scores[path]) - best)));
        }
        return Decoder.super.rerank(chart, paths, consensus.gains());
    }

    private static double score(Chart chart, int[] path) {
        int[] state = chart.start();
        double sum = 0;
        for (int option : path) {
            sum += chart.extend(option, state);
        }
        return sum + chart.finish(state);
    }
}

package bravo.mt.ibm.engine;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Distortion;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.distortion.AbsoluteDistortion;
import bravo.mt.ibm.model.LinkConversions;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.PlacementScorer;
import bravo.mt.ibm.model3.ScoredAlignment;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates Model 3's tables by relative frequency from the best alignments of any aligner, with no EM. */
final class Model3FromLinks {
    /** The paper's limit on fertilities and positions. Longer pairs count for all tables but that of distortions. */
    private static final int LIMIT = 25;

    private final Corpus corpus;
    private final int nullWord;

    /** For each pair, its producers as in {@link ScoredAlignment}; none if the aligner has found no links. */
    private final List<int[]> alignments;

    private Model3FromLinks(Corpus corpus, List<int[]> alignments) {
        this.corpus = corpus;
        this.alignments = alignments;
        nullWord = corpus.target().vocabulary().size();
    }

    static Model3Parameters estimate(Corpus corpus, AlignmentModel aligner, Job job) {
        List<int[]> alignments;
        try (Job.Progress progress = job.start("counting links", corpus.size())) {
            alignments = Parallel.map(corpus.size(), job.threads(), pair -> {
                progress.advance(1);
                List<String> source = corpus.source().words(pair);
                List<String> target = corpus.target().words(pair);
                return LinkConversions.producers(aligner, aligner.align(source, target), source.size(), target.size());
            });
        }
        if (alignments.stream().allMatch(producers -> producers.length == 0)) {
            throw new BadInputException("the aligner links no words, so the word engine has nothing to learn from;"
                    + " check the corpus, or choose another aligner");
        }
        Model3FromLinks counts = new Model3FromLinks(corpus, alignments);
        return new Model3Parameters(
                corpus.source().vocabulary(),
                corpus.target().vocabulary(),
                counts.translations(),
                counts.fertilities(),
                counts.p1(),
                counts.distortions());
    }

    private interface WordPairAction {
        void accept(int source, int target);
    }

    private void forEachLink(WordPairAction action) {
        for (int pair = 0; pair < corpus.size(); pair++) {
            int[] producers = alignments.get(pair);
            for (int position = 0; position < producers.length; position++) {
                int producer = producers[position];
                int target = producer == ScoredAlignment.NULL
                        ? nullWord
                        : corpus.target().word(pair, producer - 1);
                action.accept(corpus.source().word(pair, position), target);
            }
        }
    }

    private TranslationTable translations() {
        List<IntStream.Builder> rows =
                Stream.generate(IntStream::builder).limit(nullWord + 1L).toList();
        forEachLink((source, target) -> rows.get(target).add(source));
        WordPairIndex pairs = WordPairIndex.of(
                rows.stream().map(row -> row.build().distinct().toArray()).toList());
        double[] counts = new double[pairs.cells()];
        forEachLink((source, target) -> counts[pairs.cell(source, target)]++);
        return TranslationTable.normalize(pairs, counts);
    }

    private FertilityTable fertilities() {
        double[] counts = new double[nullWord * (LIMIT + 1)];
        FertilityTable layout = new FertilityTable(LIMIT, counts);
        for (int pair = 0; pair < corpus.size(); pair++) {
            int[] producers = alignments.get(pair);
            int[] produced = new int[corpus.target().length(pair) + 1];
            Arrays.stream(producers).forEach(producer -> produced[producer]++);
            for (int producer = 1; producers.length > 0 && producer < produced.length; producer++) {
                counts[
                        layout.cell(
                                Math.min(LIMIT, produced[producer]),
                                corpus.target().word(pair, producer - 1))]++;
            }
        }
        return FertilityTable.normalize(LIMIT, counts);
    }

    /**
     * The null word's probability p1, smoothed to stay above 0, and capped at one half in case the aligner leaves most
     * words unlinked.
     */
    private double p1() {
        long words =
                alignments.stream().mapToLong(producers -> producers.length).sum();
        long unlinked = alignments.stream()
                .flatMapToInt(Arrays::stream)
                .filter(producer -> producer == ScoredAlignment.NULL)
                .count();
        return Math.min(0.5, (unlinked + 1.0) / (words - unlinked + 2.0));
    }

    private DistortionTable distortions() {
        Distortion distortion = new AbsoluteDistortion();
        DistortionTable layout = DistortionTable.initial(distortion, LIMIT);
        double[] counts = new double[layout.cells()];
        for (int pair = 0; pair < corpus.size(); pair++) {
            int[] producers = alignments.get(pair);
            int[] target = corpus.target().sentence(pair);
            if (Math.max(producers.length, target.length) <= LIMIT) {
                new PlacementScorer(layout, corpus.source().sentence(pair), target)
                        .forEach(producers, cell -> counts[cell]++);
            }
        }
        return DistortionTable.normalize(distortion, LIMIT, counts);
    }
}

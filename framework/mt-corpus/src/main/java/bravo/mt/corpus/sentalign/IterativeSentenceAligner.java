package bravo.mt.corpus.sentalign;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import java.util.List;

/**
 * Aligns two documents in several passes, each with models estimated from the beads of the previous one. No sentence
 * may be blank.
 */
final class IterativeSentenceAligner {
    private static final double CONFIDENT = 0.5;
    /** From this many characters on, one kind of stem and fewer passes are evidence enough. */
    private static final long LONG_DOCUMENT = 500_000;

    private static final int PIECE = 1000;

    private final List<String> source;
    private final List<String> target;
    private final Job job;
    private final DocumentStems prefixes;
    private final NumberModel numbers;
    private final boolean isLong;
    private List<Anchor> anchors;
    private LengthModel lengths;
    private List<Bead> beads = List.of();
    private int done;

    /** One way to cut words into stems, and the weight of the lexical model over those stems. */
    private record WeightedStems(DocumentStems stems, double weight) {}

    IterativeSentenceAligner(List<String> source, List<String> target, Job job) {
        this.source = source;
        this.target = target;
        this.job = job;
        isLong = source.stream().mapToLong(String::length).sum() >= LONG_DOCUMENT;
        prefixes = DocumentStems.prefixes(source, target, 5);
        int[][] sourceNumbers = NumberModel.numbers(source);
        int[][] targetNumbers = NumberModel.numbers(target);
        numbers = new NumberModel(sourceNumbers, targetNumbers);
        anchors = AnchorFinder.guess(source, target, prefixes, sourceNumbers, targetNumbers);
        lengths = LengthModel.guess(source, target, anchors);
    }

    List<Bead> byLength() {
        pass(List.of());
        pass(List.of());
        return beads;
    }

    List<Bead> byWords() {
        List<WeightedStems> stemmings = isLong
                ? List.of(new WeightedStems(prefixes, 0.5))
                : List.of(
                        new WeightedStems(prefixes, 0.2),
                        new WeightedStems(DocumentStems.ngrams(source, target, 4), 0.08));
        int passes = isLong ? 2 : 3;
        try (Job.Progress progress = job.start("aligning sentences", 1L + passes)) {
            pass(List.of());
            progress.advance(1);
            for (int i = 0; i < passes; i++) {
                pass(stemmings);
                progress.advance(1);
            }
        }
        return beads;
    }

    private void pass(List<WeightedStems> stemmings) {
        List<Bead> pairs = beads.stream()
                .filter(bead -> bead.isPair() && bead.confidence() >= CONFIDENT && !numbers.conflict(bead))
                .toList();
        lengths = lengths.learn(pairs);
        BeadModel shapes = lengths.plus(new BeadShapeModel(source, target, beads));
        BeadModel nonLexical = stemmings.isEmpty() ? shapes : shapes.plus(numbers);
        List<LexicalBeadModel> words = Parallel.map(
                stemmings.size(),
                job.threads(),
                i -> new LexicalBeadModel(
                        stemmings.get(i).stems(), pairs, stemmings.get(i).weight()));
        // Each pass cuts elsewhere, so that a bad cut does not last.
        int pieceSize = PIECE + 137 * done++;
        beads = BandedSearch.search(
                anchors,
                pieceSize,
                band -> words.stream().map(each -> each.over(band)).reduce(nonLexical, BeadModel::plus),
                job.threads());
        // A pass by lengths alone can be confidently wrong for pages, so its beads replace the first anchors only if
        // those are few.
        if (!stemmings.isEmpty() || anchors.size() < source.size() / 50) {
            anchors = AnchorFinder.between(beads);
        }
    }
}

package bravo.mt.corpus.sentalign;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import java.util.List;

/** Aligns two documents again and again, each time with models learned from the pass before. No sentence is blank. */
final class Passes {
    private static final double CONFIDENT = 0.5;
    /** From this many characters on, one kind of stem and fewer passes are evidence enough. */
    private static final long LONG_DOCUMENT = 500_000;

    private static final int PIECE = 1000;

    private final List<String> source;
    private final List<String> target;
    private final Job job;
    private final Stems prefixes;
    private final NumberModel numbers;
    private final boolean isLong;
    private List<Anchor> anchors;
    private LengthModel lengths;
    private List<Bead> beads = List.of();
    private int done;

    private record View(Stems stems, double weight) {}

    Passes(List<String> source, List<String> target, Job job) {
        this.source = source;
        this.target = target;
        this.job = job;
        isLong = source.stream().mapToLong(String::length).sum() >= LONG_DOCUMENT;
        prefixes = Stems.prefixes(source, target, 5);
        int[][] sourceNumbers = NumberModel.numbers(source);
        int[][] targetNumbers = NumberModel.numbers(target);
        numbers = new NumberModel(sourceNumbers, targetNumbers);
        anchors = Anchors.guess(source, target, prefixes, sourceNumbers, targetNumbers);
        lengths = LengthModel.guess(source, target, anchors);
    }

    List<Bead> byLength() {
        pass(List.of());
        pass(List.of());
        return beads;
    }

    List<Bead> byWords() {
        List<View> views = isLong
                ? List.of(new View(prefixes, 0.5))
                : List.of(new View(prefixes, 0.2), new View(Stems.ngrams(source, target, 4), 0.08));
        int passes = isLong ? 2 : 3;
        try (Job.Progress progress = job.start("aligning sentences", 1L + passes)) {
            pass(List.of());
            progress.advance(1);
            for (int i = 0; i < passes; i++) {
                pass(views);
                progress.advance(1);
            }
        }
        return beads;
    }

    private void pass(List<View> views) {
        List<Bead> pairs = beads.stream()
                .filter(bead -> bead.isPair() && bead.confidence() >= CONFIDENT && !numbers.conflict(bead))
                .toList();
        lengths = lengths.learn(pairs);
        BeadModel shapes = lengths.plus(new ShapeModel(source, target, beads));
        BeadModel form = views.isEmpty() ? shapes : shapes.plus(numbers);
        List<WordModel> words = Parallel.map(
                views.size(),
                job.threads(),
                i -> new WordModel(views.get(i).stems(), pairs, views.get(i).weight()));
        // Each pass cuts elsewhere, so that a bad cut does not last.
        int pieceSize = PIECE + 137 * done++;
        beads = BandedSearch.search(
                anchors,
                pieceSize,
                band -> words.stream().map(each -> each.over(band)).reduce(form, BeadModel::plus),
                job.threads());
        // Lengths alone can be sure and wrong for pages, so the first pass with words starts from the first anchors
        // too.
        if (!views.isEmpty() || anchors.size() < source.size() / 50) {
            anchors = Anchors.between(beads);
        }
    }
}

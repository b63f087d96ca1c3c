package bravo.mt.pipeline.judge;

/**
 * The work of repairing some sentences.
 *
 * @param letters the strokes that typing their references from scratch takes
 * @param saved the percentage of those that repairing saves
 */
public record Strokes(int sentences, long strokes, long letters, double saved) {
    static final Strokes NONE = of(0, 0, 0);

    static Strokes of(int sentences, long strokes, long letters) {
        return new Strokes(sentences, strokes, letters, letters == 0 ? 0 : 100 * (1 - (double) strokes / letters));
    }

    Strokes plus(Strokes other) {
        return of(sentences + other.sentences, strokes + other.strokes, letters + other.letters);
    }
}

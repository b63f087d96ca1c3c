package bravo.mt.report.judge;

/**
 * The keystrokes that it takes to correct some outputs.
 *
 * @param letters the strokes that typing their references from scratch takes
 * @param saved the percentage of those that repairing saves
 */
public record KeystrokeTotals(int sentences, long strokes, long letters, double saved) {
    static final KeystrokeTotals NONE = of(0, 0, 0);

    static KeystrokeTotals of(int sentences, long strokes, long letters) {
        return new KeystrokeTotals(
                sentences, strokes, letters, letters == 0 ? 0 : 100 * (1 - (double) strokes / letters));
    }

    KeystrokeTotals plus(KeystrokeTotals other) {
        return of(sentences + other.sentences, strokes + other.strokes, letters + other.letters);
    }
}

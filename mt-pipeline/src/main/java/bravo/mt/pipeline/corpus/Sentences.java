package bravo.mt.pipeline.corpus;

/** A set of source sentences and one of target sentences. */
final class Sentences {
    private final LongSet sources = new LongOpenHashSet();
    private final LongSet targets = new LongOpenHashSet();

    static Sentences of(Bitext text) {
        List<Side> sides = Side.both(text, 1);
        Sentences sentences = new Sentences();
        for (int pair = 0; pair < text.size(); pair++) {
            sentences.add(sides.get(0), sides.get(1), pair);
        }
        return sentences;
    }

    void add(Side source, Side target, int pair) {
        sources.add(source.sentence[pair]);
        targets.add(target.sentence[pair]);
    }

    /** Whether either sentence of a pair is here. */
    boolean shares(Side source, Side target, int pair) {
        return sources.contains(source.sentence[pair]) || targets.contains(target.sentence[pair]);
    }
}

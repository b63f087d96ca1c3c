package bravo.mt.phrase.engine;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import java.util.List;

/** A phrase at its place in the input. Two phrase engines may share a chart, so it knows whose it is. */
record PhraseOption(Engine owner, int[] positions, TargetPhrase phrase) implements Option {
    @Override
    public List<String> words() {
        return phrase.words();
    }

    @Override
    public List<Link> links() {
        return phrase.links();
    }
}

package bravo.mt.phrase.engine;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import java.util.List;

/** A translation of a span of the input. It records its engine, since two phrase engines may share a chart. */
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

package bravo.mt.translator.shield;

import bravo.mt.translator.memory.SpanLinker;
import java.util.List;

/** Aligns the words of a sentence with those of its translation. */
public interface WordLinker {
    /** The positions of each source word and target word that are linked. */
    List<SpanLinker.Pair> link(String source, String target);
}

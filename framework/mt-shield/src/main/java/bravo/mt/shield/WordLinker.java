package bravo.mt.shield;

import bravo.mt.shield.span.SpanLink;
import java.util.List;

/** Aligns the words of a sentence with those of its translation. */
public interface WordLinker {
    /** The positions of each source word and target word that are linked. */
    List<SpanLink> link(String source, String target);
}

package bravo.mt.documents;

import java.util.List;

/** Finds which words of a sentence and of its translation belong together. */
public interface WordLinker {
    List<Pair> link(String source, String target);

    /** Where two such words stand. */
    record Pair(Stretch source, Stretch target) {}
}

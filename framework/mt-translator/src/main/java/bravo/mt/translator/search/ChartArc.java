package bravo.mt.translator.search;

import java.util.List;

/**
 * Some output words for some input positions, however many engines propose them. The 1996 paper's Table 2 counts these:
 * an engine's row takes every arc that names it, and the overall row takes each arc once.
 *
 * @param engines the names of those that propose it
 * @param positions counted from 0 in the whole line
 * @param selected whether it is part of the best translation that the search finds
 */
public record ChartArc(List<String> engines, List<Integer> positions, List<String> words, boolean selected) {}

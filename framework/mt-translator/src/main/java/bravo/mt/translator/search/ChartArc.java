package bravo.mt.translator.search;

import java.util.List;

/**
 * Some output words for some input positions, however many engines propose them. The chart statistics (as in Table 2 of
 * R. Brown 1996) count these: an engine's row counts every arc that names it, and the overall row each arc once.
 *
 * @param engines the names of those that propose it
 * @param positions counted from 0 in the whole line
 * @param selected whether it is part of the best translation that the search finds
 */
public record ChartArc(List<String> engines, List<Integer> positions, List<String> words, boolean selected) {}

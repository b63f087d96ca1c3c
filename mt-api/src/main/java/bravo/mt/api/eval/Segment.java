package bravo.mt.api.eval;

import java.util.List;

/**
 * One sentence to evaluate.
 *
 * @param source the input, or an empty string if it is not known
 * @param hypothesis the system's output, as a line of text that the metric cuts into words itself
 * @param references one or more right translations; perhaps none, if the metric does not need them
 */
public record Segment(String source, String hypothesis, List<String> references) {}

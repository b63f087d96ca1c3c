package bravo.mt.api.align;

import java.util.Map;

/**
 * What one target word produces.
 *
 * @param translations Pr(source word | target word), most probable first
 * @param fertilities Pr(number of source words | target word), most probable first; empty if the model has none
 */
public record LexiconEntry(Map<String, Double> translations, Map<Integer, Double> fertilities) {}

package bravo.mt.translator.search;

import bravo.mt.api.search.Option;
import java.util.List;

/** An option that no engine proposes: a word with no source, or an input word with no translation. */
public record UnlinkedOption(int[] positions, List<String> words) implements Option {}

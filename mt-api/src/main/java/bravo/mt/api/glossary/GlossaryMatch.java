package bravo.mt.api.glossary;

import java.util.List;

/**
 * An entry of a user's glossary that stands in a sentence.
 *
 * @param source as the glossary writes it
 * @param target as the glossary writes it
 * @param file the glossary's name
 * @param line the entry's line there, counted from 1
 * @param positions the words that it covers, as indexes into a translation's {@code input}
 * @param used false if it loses to an entry that overlaps it
 */
public record GlossaryMatch(
        String source, String target, String file, long line, List<Integer> positions, boolean used) {}

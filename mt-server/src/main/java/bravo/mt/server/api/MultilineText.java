package bravo.mt.server.api;

import bravo.mt.api.search.Translation;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text of any number of lines, each translated as {@code bravo translate} does it, between the same spaces. */
record MultilineText(String text) {
    /** A line without the spaces at its ends. */
    private static final Pattern LINE = Pattern.compile("[^\\s\\p{Z}](?:[^\r\n]*[^\\s\\p{Z}])?");

    /** Refuses a text with too long a sentence, before any time is spent on it. */
    void check(RequestLimits limits, ServedModel served) {
        text.lines().forEach(line -> limits.checkLine(line, served));
    }

    /** The best translation and at most {@code count - 1} others. The nth is made of each line's nth, if it has one. */
    List<String> translate(ServedModel served, int count, Runnable deadline) {
        List<List<Translation>> lines = LINE.matcher(text)
                .results()
                .map(line -> {
                    deadline.run();
                    return served.model().translate(line.group(), count, false);
                })
                .toList();
        return IntStream.range(0, count)
                .mapToObj(rank -> version(lines.iterator(), rank))
                .distinct()
                .toList();
    }

    private String version(Iterator<List<Translation>> lines, int rank) {
        return LINE.matcher(text).replaceAll(line -> {
            List<Translation> found = lines.next();
            return Matcher.quoteReplacement(
                    found.get(rank < found.size() ? rank : 0).text());
        });
    }
}

package bravo.mt.phrase.extract;

/**
 * Finds the target spans that are consistent with a source span (Och, Tillmann and Ney 1999): they hold the words that
 * it links to, whose own links stay within it, and any words without links on either side. For one thread.
 */
final class ConsistentSpans {
    private final AlignedSide source;
    private final AlignedSide target;
    private final int maxLength;
    private int firstLinked;
    private int lastLinked;
    private int earliest;
    private int latest;

    ConsistentSpans(WordAlignedCorpus corpus, int maxLength) {
        source = corpus.source();
        target = corpus.target();
        this.maxLength = maxLength;
    }

    /** Whether {@code from..to}, inclusive, has any such span. If so, the other methods describe them. */
    boolean find(int linkSet, int from, int to) {
        firstLinked = Integer.MAX_VALUE;
        lastLinked = 0;
        for (int position = from; position <= to; position++) {
            if (source.isLinked(linkSet, position)) {
                firstLinked = Math.min(firstLinked, source.firstLink(linkSet, position));
                lastLinked = Math.max(lastLinked, source.lastLink(linkSet, position));
            }
        }
        if (lastLinked == 0
                || lastLinked - firstLinked >= maxLength
                || !target.linksWithin(linkSet, firstLinked, lastLinked, from, to)) {
            return false;
        }
        earliest = firstLinked;
        while (lastLinked - earliest + 1 < maxLength && target.isUnaligned(linkSet, earliest - 1)) {
            earliest--;
        }
        latest = lastLinked;
        while (latest - firstLinked + 1 < maxLength && target.isUnaligned(linkSet, latest + 1)) {
            latest++;
        }
        return true;
    }

    /** A span starts anywhere from here to {@link #firstLinked}. */
    int earliest() {
        return earliest;
    }

    int firstLinked() {
        return firstLinked;
    }

    int lastLinked() {
        return lastLinked;
    }

    /** A span with this start ends anywhere from {@link #lastLinked} to here. */
    int latest(int start) {
        return Math.min(latest, start + maxLength - 1);
    }

    int spans() {
        int spans = 0;
        for (int start = earliest; start <= firstLinked; start++) {
            spans += latest(start) - lastLinked + 1;
        }
        return spans;
    }
}

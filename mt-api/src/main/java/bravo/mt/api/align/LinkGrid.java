package bravo.mt.api.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The links that two directions propose for one pair, and which of them a {@link Symmetrization} has kept. */
final class LinkGrid {
    private static final int FORWARD = 1;
    private static final int REVERSE = 2;
    private static final int KEPT = 4;

    /** The marks of a link stand at {@code (source + 1) * width + target + 1}, so every link has eight neighbours. */
    private final byte[] marks;

    private final int width;
    /** The cells of the union, ascending. */
    private final int[] proposed;

    private final boolean[] linkedRows;
    private final boolean[] linkedColumns;

    LinkGrid(List<Link> forward, List<Link> reverse) {
        int lastSource = 0;
        int lastTarget = 0;
        for (List<Link> links : List.of(forward, reverse)) {
            for (Link link : links) {
                lastSource = Math.max(lastSource, link.source());
                lastTarget = Math.max(lastTarget, link.target());
            }
        }
        width = lastTarget + 3;
        linkedRows = new boolean[lastSource + 3];
        linkedColumns = new boolean[width];
        marks = new byte[Math.multiplyExact(linkedRows.length, width)];
        int[] cells = new int[forward.size() + reverse.size()];
        int count = propose(reverse, REVERSE, cells, propose(forward, FORWARD, cells, 0));
        proposed = Arrays.copyOf(cells, count);
        Arrays.sort(proposed);
    }

    void keepAll() {
        for (int cell : proposed) {
            keep(cell);
        }
    }

    void keepShared() {
        for (int cell : proposed) {
            if (has(cell, FORWARD) && has(cell, REVERSE)) {
                keep(cell);
            }
        }
    }

    void growDiagonally() {
        boolean grown = true;
        while (grown) {
            grown = false;
            for (int cell : proposed) {
                if (freeWords(cell) > 0 && touchesKept(cell)) {
                    keep(cell);
                    grown = true;
                }
            }
        }
    }

    void keepBetweenFreeWords() {
        for (int direction : new int[] {FORWARD, REVERSE}) {
            for (int cell : proposed) {
                if (has(cell, direction) && freeWords(cell) == 2) {
                    keep(cell);
                }
            }
        }
    }

    List<Link> kept() {
        List<Link> links = new ArrayList<>(proposed.length);
        for (int cell : proposed) {
            if (has(cell, KEPT)) {
                links.add(new Link(cell / width - 1, cell % width - 1));
            }
        }
        return links;
    }

    /** Marks links, appends those that are new to {@code cells[0..count)}, and returns the new count. */
    private int propose(List<Link> links, int direction, int[] cells, int count) {
        int end = count;
        for (Link link : links) {
            int cell = (link.source() + 1) * width + link.target() + 1;
            if (marks[cell] == 0) {
                cells[end++] = cell;
            }
            marks[cell] = (byte) (marks[cell] | direction);
        }
        return end;
    }

    private void keep(int cell) {
        marks[cell] |= KEPT;
        linkedRows[cell / width] = true;
        linkedColumns[cell % width] = true;
    }

    private int freeWords(int cell) {
        return (linkedRows[cell / width] ? 0 : 1) + (linkedColumns[cell % width] ? 0 : 1);
    }

    private boolean touchesKept(int cell) {
        for (int middle = cell - width; middle <= cell + width; middle += width) {
            if (has(middle - 1, KEPT) || has(middle, KEPT) || has(middle + 1, KEPT)) {
                return true;
            }
        }
        return false;
    }

    private boolean has(int cell, int mark) {
        return (marks[cell] & mark) != 0;
    }
}

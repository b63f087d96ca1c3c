package bravo.mt.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Cuts a stream of bytes into lines. They end at LF or CRLF; or at CR, if there is no LF in the first megabyte. */
final class RawLines implements Closeable {
    static final int MAX_LINE_BYTES = 1 << 26;
    private static final int LOOK_AHEAD = 1 << 20;

    private final InputStream in;

    /** The current line is {@code buffer[from..to)}, and {@code buffer[position..limit)} comes after it. */
    byte[] buffer = new byte[1 << 16];

    int from;
    int to;
    boolean ascii;

    /** Whether the current line is only the start of one that is over the limit. */
    boolean overlong;

    private int position;
    private int limit;
    private boolean drained;
    private boolean endsKnown;
    private boolean endsAtReturn;
    private boolean afterReturn;

    RawLines(InputStream in) {
        this.in = in;
    }

    /** Moves to the next line; false at the end. It waits for no byte beyond the line's end. */
    boolean next() throws IOException {
        if (!endsKnown) {
            findLineEnds();
        }
        while (overlong) {
            cut();
        }
        return cut();
    }

    /** The current line and what follows it, as far as that has arrived. */
    byte[] ahead() throws IOException {
        while (!drained && limit - from < LOOK_AHEAD && in.available() > 0) {
            fill();
        }
        return Arrays.copyOfRange(buffer, from, Math.max(to, Math.min(limit, from + LOOK_AHEAD)));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private boolean cut() throws IOException {
        from = position;
        int end = position;
        int highBits = 0;
        while (true) {
            byte[] bytes = buffer;
            int stop = limit;
            while (end < stop && bytes[end] != '\n') {
                highBits |= bytes[end++];
            }
            overlong = end == stop && end - from >= MAX_LINE_BYTES;
            if (end < stop || drained || overlong) {
                break;
            }
            end -= from;
            fill();
        }
        to = end > from && buffer[end - 1] == '\r' ? end - 1 : end;
        position = Math.min(end + 1, limit);
        ascii = highBits >= 0;
        return from < limit;
    }

    private void findLineEnds() throws IOException {
        endsKnown = true;
        boolean anyReturn = false;
        for (int i = 0; i < LOOK_AHEAD; i++) {
            while (i == limit && !drained) {
                fill();
            }
            if (i == limit) {
                break;
            }
            if (buffer[i] == '\n') {
                return;
            }
            anyReturn |= buffer[i] == '\r';
        }
        endsAtReturn = anyReturn;
        if (endsAtReturn) {
            replaceReturns(0);
        }
    }

    /** Moves the current line to the front, and reads more. */
    private void fill() throws IOException {
        if (from > 0) {
            System.arraycopy(buffer, from, buffer, 0, limit - from);
            limit -= from;
            position -= from;
            to -= from;
            from = 0;
        }
        if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, limit * 2);
        }
        int start = limit;
        int count = in.read(buffer, limit, buffer.length - limit);
        drained = count < 0;
        limit += Math.max(count, 0);
        if (endsAtReturn) {
            replaceReturns(start);
        }
    }

    private void replaceReturns(int start) {
        int kept = start;
        for (int i = start; i < limit; i++) {
            byte next = buffer[i];
            if (next != '\n' || !afterReturn) {
                buffer[kept++] = next == '\r' ? (byte) '\n' : next;
            }
            afterReturn = next == '\r';
        }
        limit = kept;
    }
}

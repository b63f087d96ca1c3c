package bravo.mt.lm.estimate;

import bravo.mt.support.codec.ByteReader;
import bravo.mt.support.codec.ByteWriter;

/** Sorted windows with their counts. Each is stored without the words that it shares with the one before. */
final class WindowRun {
    final int[] window;
    int occurrences;

    private final ByteReader in;

    WindowRun(ByteReader in, int width) {
        this.in = in;
        window = new int[width];
    }

    static void write(int[] window, int shared, int occurrences, ByteWriter out) {
        out.writeVarInt(shared << 1 | (occurrences > 1 ? 1 : 0));
        if (occurrences > 1) {
            out.writeVarInt(occurrences);
        }
        for (int place = shared; place < window.length; place++) {
            out.writeVarInt(window[place]);
        }
    }

    /** Ends a run, with a window that shares all its words. */
    static void end(int width, ByteWriter out) {
        out.writeVarInt(width << 1);
    }

    /** Moves to the next window, if there is one. */
    boolean advance() {
        int head = in.readVarInt();
        occurrences = (head & 1) == 0 ? 1 : in.readVarInt();
        for (int place = head >>> 1; place < window.length; place++) {
            window[place] = in.readVarInt();
        }
        return head >>> 1 < window.length;
    }

    static int compare(WindowRun one, WindowRun other) {
        int place = 0;
        while (place < one.window.length - 1 && one.window[place] == other.window[place]) {
            place++;
        }
        return Integer.compare(one.window[place], other.window[place]);
    }
}

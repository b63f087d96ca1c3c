package bravo.mt.cli.shell;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A stream of results, which tells a reader that has left, as {@code head} does, from any other failure. */
final class PipeStream extends FilterOutputStream {
    /** The reader has closed the pipe. */
    static final class ClosedException extends IOException {
        private static final long serialVersionUID = 1;

        ClosedException(IOException cause) {
            super(cause.getMessage(), cause);
        }
    }

    PipeStream(OutputStream out) {
        super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            // Java gives only the system's words, and those of a failed write hold no path.
            throw String.valueOf(e.getMessage()).matches("(?is).*\\bpipe\\b.*") ? new ClosedException(e) : e;
        }
    }
}

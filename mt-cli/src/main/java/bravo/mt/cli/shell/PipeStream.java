package bravo.mt.cli.shell;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * An output stream that tells a closed pipe, as when the output goes to {@code head}, from any other failure to write.
 */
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
            // Java reports a closed pipe only by the system's message. For a failed write that message holds no path,
            // so a file's name cannot be mistaken for it.
            throw String.valueOf(e.getMessage()).matches("(?is).*\\bpipe\\b.*") ? new ClosedException(e) : e;
        }
    }
}

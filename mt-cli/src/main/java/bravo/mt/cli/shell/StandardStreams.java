package bravo.mt.cli.shell;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;

/** A command's standard input, output and error. Tests give their own, to run many commands in one JVM. */
public record StandardStreams(InputStream in, OutputStream out, OutputStream err) {
    /** The streams of this process. Unlike {@code System.out}, they throw when they cannot write. */
    public static StandardStreams ofProcess() {
        return new StandardStreams(
                System.in, new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
    }
}

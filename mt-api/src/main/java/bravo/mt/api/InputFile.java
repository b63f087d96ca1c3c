package bravo.mt.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A user's text file. Bravo finds it, decompresses and decodes it, and reruns a step when its content changes. */
public interface InputFile {
    /** Where the file is. */
    Path path();

    /** The lines, without their ends. The caller closes the stream. */
    Stream<String> lines() throws IOException;
}

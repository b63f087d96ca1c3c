package bravo.mt.cli.shell;

import bravo.mt.api.BadInputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a corpus as two files of lines. They are kept as text, since one may be an address. */
public final class SideOptions {
    @Option(names = "--source", paramLabel = "FILE", description = "The source side, a sentence a line.")
    private @Nullable String source;

    @Option(names = "--target", paramLabel = "FILE", description = "The target side, a line for each of the source's.")
    private @Nullable String target;

    /** Whether they are given. One without the other is refused. */
    public boolean areGiven() {
        if ((source == null) != (target == null)) {
            throw new BadInputException("--source and --target name two files, so give both");
        }
        return source != null;
    }

    public String source() {
        return Objects.requireNonNull(source);
    }

    public String target() {
        return Objects.requireNonNull(target);
    }
}

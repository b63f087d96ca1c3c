package bravo.mt.cli.shell;

import bravo.mt.api.Job;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.stream.Stream;

/** Opens an address in the user's browser. */
public final class DesktopBrowser {
    private DesktopBrowser() {}

    /** Does nothing where there is no desktop. */
    public static void open(URI address, Job job) {
        String system = System.getProperty("os.name");
        boolean hasDisplay =
                Stream.of("DISPLAY", "WAYLAND_DISPLAY").map(System::getenv).anyMatch(Objects::nonNull);
        String opener = system.startsWith("Mac") ? "open" : system.startsWith("Windows") ? "explorer" : "xdg-open";
        if (hasDisplay || !opener.equals("xdg-open")) {
            try {
                new ProcessBuilder(opener, address.toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            } catch (IOException e) {
                job.note("cannot run " + opener + "; open the address in a browser");
            }
        }
    }
}

package bravo.mt.cli;

/** Lends {@link Cli}'s command line to the tests in other packages. */
public final class Launcher {
    private Launcher() {}

    public static ProcessBuilder command(Object... arguments) {
        return Cli.command(arguments);
    }
}

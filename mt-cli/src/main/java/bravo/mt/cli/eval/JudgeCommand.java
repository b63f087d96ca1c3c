package bravo.mt.cli.eval;

import bravo.mt.cli.shell.DesktopBrowser;
import bravo.mt.report.judge.JudgingSession;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.server.LocalServer;
import bravo.mt.server.ServerSettings;
import bravo.mt.server.judge.JudgingRoutes;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.VerdictStore;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo judge}. */
@Command(
        name = "judge",
        description = "Opens a page for sorting output into five categories and correcting it.",
        footer = "bravo judge --source test.fr --hyp ours.en theirs.en --ref test.en")
public final class JudgeCommand extends VerdictReadingCommand {
    private static final int USUAL_PORT = 1990;

    @Option(names = "--judge", paramLabel = "NAME", description = "Who is judging (default: your user name).")
    private String judge = System.getProperty("user.name");

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any (default: the first free from " + USUAL_PORT + ").")
    private @Nullable Integer port;

    @Option(names = "--no-open", description = "Do not open a browser.")
    private boolean noOpen;

    @Override
    protected void run() throws IOException {
        List<SystemOutput> systems = systems();
        VerdictStore store = store(systems);
        JudgingSession judging = new JudgingSession(systems, store, judge);
        JudgingRoutes routes = new JudgingRoutes(judging);
        try (LocalServer server = LocalServer.start(routes, ServerSettings.personal(), port, USUAL_PORT)) {
            long open = judging.items().stream()
                    .filter(item -> item.category() == Category.UNJUDGED)
                    .count();
            job().note(judging.judge() + " has " + open + " to judge; verdicts go to " + store.file()
                    + "; Ctrl+C stops");
            out.line(server.address().toString());
            out.flush();
            if (!noOpen) {
                DesktopBrowser.open(server.address(), job());
            }
            server.await();
        }
    }
}

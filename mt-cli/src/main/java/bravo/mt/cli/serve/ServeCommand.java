package bravo.mt.cli.serve;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.server.LocalServer;
import bravo.mt.server.Routes;
import bravo.mt.server.ServerSettings;
import bravo.mt.server.api.AllRoutes;
import bravo.mt.server.api.ReloadingModel;
import bravo.mt.server.api.ServedModels;
import bravo.mt.server.api.ServingContext;
import bravo.mt.server.workbench.WorkbenchRoutes;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bravo serve}. */
@Command(
        name = "serve",
        description = "Serves the workbench, and an HTTP API that LibreTranslate's clients can call.",
        footer = {"bravo serve --model fr-en", "curl 127.0.0.1:5000/translate -d q=Bonjour -d source=fr -d target=en"})
public final class ServeCommand extends BaseCommand {
    private static final int USUAL_PORT = 5000;

    @Option(names = "--model", paramLabel = "MODEL", required = true, description = "A model folder. May repeat.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any (default: the first free from " + USUAL_PORT + ").")
    private @Nullable Integer port;

    @Option(
            names = "--workbench",
            paramLabel = "DIR",
            description = "Where the workbench keeps documents (default: MODEL.workbench).")
    private @Nullable Path documents;

    @Mixin
    private ServerOptions options;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        ServerSettings serverSettings = options.serverSettings(job());
        try (ServingContext service = ServingContext.of(models(), options.limits(), job().threads())) {
            Routes routes = AllRoutes.of(
                    service,
                    serverSettings.access(),
                    new WorkbenchRoutes(service, serverSettings.access(), workbench()));
            try (LocalServer server = LocalServer.start(routes, serverSettings, port, USUAL_PORT)) {
                job().note("translating " + service.models().names() + "; Ctrl+C stops");
                out.line(server.address().toString());
                out.flush();
                server.await();
            }
        }
    }

    private Workbench workbench() {
        return new Workbench(
                documents != null
                        ? documents
                        : Workbench.folderFor(ModelFolder.at(folders.get(0)).path()));
    }

    private ServedModels models() throws IOException {
        DocumentFormats formats = new DocumentFormats(plugins.catalog());
        List<ReloadingModel> models = new ArrayList<>();
        for (Path folder : folders) {
            models.add(new ReloadingModel(ModelFolder.at(folder), plugins::settingsOf, formats, job()));
        }
        return new ServedModels(models);
    }
}

package bravo.mt.server.api;

import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.server.AccessRules;
import bravo.mt.server.LocalServer;
import bravo.mt.server.ServerSettings;
import bravo.mt.server.workbench.WorkbenchRoutes;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server in this JVM, on a free port, that takes bodies of up to 1 MB. */
final class TestServer implements AutoCloseable {
    final List<String> log = new CopyOnWriteArrayList<>();
    final ApiClient client;
    private final ServingContext service;
    private final LocalServer server;

    TestServer(AccessRules access, Path... folders) throws IOException {
        Job job = new Job() {
            @Override
            public int threads() {
                return 2;
            }

            @Override
            public Progress start(String task, long total) {
                return Job.silent(1).start(task, total);
            }

            @Override
            public void note(String message) {
                log.add(message);
            }
        };
        PluginCatalog plugins = new PluginCatalog(List.of());
        List<ReloadingModel> models = new ArrayList<>();
        for (Path folder : folders) {
            models.add(new ReloadingModel(
                    ModelFolder.at(folder),
                    model -> model.readSettings(plugins, List.of()),
                    new DocumentFormats(plugins),
                    job));
        }
        service = ServingContext.of(new ServedModels(models), RequestLimits.USUAL, job.threads());
        Workbench workbench = new Workbench(Workbench.folderFor(folders[0]));
        server = LocalServer.start(
                AllRoutes.of(service, access, new WorkbenchRoutes(service, access, workbench)),
                new ServerSettings(access, 1, RequestLimits.USUAL.queue(), Duration.ZERO, job::warn),
                0,
                0);
        client = new ApiClient(server.address());
    }

    @Override
    public void close() {
        server.close();
        service.close();
    }
}

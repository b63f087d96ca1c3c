package bravo.mt.server.api;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.server.judge.JudgingRoutes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A route that was released is never taken out of these lists. */
class ReleasedRoutesTest {
    @Test
    void serveKeepsItsRoutes(@TempDir Path folder) throws IOException {
        assertThat(RouteList.ofServe(folder))
                .contains(
                        "get /",
                        "get /health",
                        "get /metrics",
                        "get /openapi.json",
                        "get /languages",
                        "get /frontend/settings",
                        "post /translate",
                        "post /detect",
                        "post /translate_file",
                        "get /download_file/{ticket}",
                        "post /suggest",
                        "post /explain",
                        "post /complete",
                        "post /memory/search",
                        "post /memory/add",
                        "get /workbench/setup",
                        "post /workbench/complete",
                        "post /workbench/reference",
                        "get /workbench/documents",
                        "post /workbench/documents",
                        "get /workbench/documents/{id}",
                        "delete /workbench/documents/{id}",
                        "post /workbench/documents/{id}/edit",
                        "post /workbench/documents/{id}/file",
                        "post /workbench/read",
                        "post /workbench/write");
    }

    @Test
    void judgeKeepsItsRoutes() {
        assertThat(RouteList.of(new JudgingRoutes(null)))
                .contains("get /", "get /api/items", "get /api/results", "post /api/verdicts");
    }
}

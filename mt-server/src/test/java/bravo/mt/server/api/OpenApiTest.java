package bravo.mt.server.api;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.config.settings.TreeWriter;
import bravo.mt.server.Routes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class OpenApiTest {
    private static final Pattern PAGE_FILE = Pattern.compile("get /|\\w+ /workbench/.*|.*\\.(js|css|svg)");

    @Test
    void theDescriptionHasEveryCallButThoseOfTheWorkbenchsPage(@TempDir Path folder) throws IOException {
        List<String> served = RouteList.ofServe(folder);
        List<String> described = new ArrayList<>();
        object(description(), "paths")
                .forEach((path, calls) ->
                        ((Map<?, ?>) calls).keySet().forEach(method -> described.add(method + " " + path)));
        served.removeIf(PAGE_FILE.asMatchPredicate());

        assertThat(described).contains("post /translate").containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void everyReferenceLeadsToAComponent() throws IOException {
        Map<?, ?> components = object(description(), "components");
        assertThat(Pattern.compile("#/components/(\\w+)/(\\w+)")
                        .matcher(TreeWriter.json(description()))
                        .results())
                .isNotEmpty()
                .allSatisfy(reference -> object(object(components, reference.group(1)), reference.group(2)));
    }

    private static Map<?, ?> description() throws IOException {
        try (InputStream in = Routes.class.getResourceAsStream("api/openapi.json")) {
            return new Yaml().load(in);
        }
    }

    private static Map<?, ?> object(Map<?, ?> parent, String key) {
        return (Map<?, ?>) Objects.requireNonNull(parent.get(key), key);
    }
}

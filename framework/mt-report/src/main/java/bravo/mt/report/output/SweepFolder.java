package bravo.mt.report.output;

import bravo.mt.api.BadInputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the runs of a sweep by its {@code metrics.json}, which has an object for each under its folder's name. */
final class SweepFolder {
    private SweepFolder() {}

    /** The tested runs of the last sweep in a folder, in the sweep's order. Empty if the folder is no sweep's. */
    static List<Path> runs(Path folder) throws IOException {
        Path scores = folder.resolve("metrics.json");
        if (!Files.isRegularFile(scores)) {
            return List.of();
        }
        List<Path> runs = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(scores.toFile())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                Path run = folder.resolve(json.currentName());
                if (json.nextToken() == JsonToken.START_OBJECT && new RunTexts(run).exist()) {
                    runs.add(run);
                }
                json.skipChildren();
            }
        } catch (JsonProcessingException e) {
            if (!new RunTexts(folder).exist()) {
                throw new BadInputException(
                        scores + " is corrupt, so the sweep's runs are unknown; run it again, or name their folders",
                        e);
            }
        }
        return runs;
    }
}

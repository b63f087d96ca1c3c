package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.MosesTables;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens the phrase tables of a model, without its decoder and scorers. */
public final class PhraseTables {
    private PhraseTables() {}

    /** The tables of the engine with a name, or without a name those of the only engine that has any. */
    public static MosesTables open(ModelFolder folder, ModelSettings settings, @Nullable String name)
            throws IOException {
        LanguageModel languageModel = settings.languageModel().load(folder.languageModel());
        Map<String, MosesTables> found = new LinkedHashMap<>();
        TrainedParts.engines(folder, settings, languageModel).forEach((each, engine) -> {
            if (engine instanceof MosesTables tables) {
                found.put(each, tables);
            }
        });
        if (found.isEmpty()) {
            throw new BadInputException(folder.path() + " has no phrase table; train a model with the engine 'phrase'");
        }
        MosesTables chosen =
                name == null && found.size() == 1 ? found.values().iterator().next() : found.get(name);
        if (chosen == null) {
            throw new BadInputException(
                    "give --engine one of those with a table: " + String.join(", ", found.keySet()));
        }
        return chosen;
    }
}

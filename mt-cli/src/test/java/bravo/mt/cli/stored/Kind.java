package bravo.mt.cli.stored;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The kinds of fixture: how one is made, and how its result is read. */
enum Kind {
    RUN,
    WORDS,
    EXAMPLES,
    EXTRAS,
    ALIGNERS,
    LANGUAGE_MODELS,
    VERDICTS,
    DRAFTS;

    void make(Path folder) throws IOException {
        switch (this) {
            case RUN -> Making.run(folder);
            case WORDS, EXAMPLES, EXTRAS -> Making.model(name().toLowerCase(Locale.ROOT) + ".yaml", folder);
            case ALIGNERS -> Making.aligners(folder);
            case LANGUAGE_MODELS -> Making.languageModels(folder);
            case VERDICTS -> Making.verdicts(folder);
            case DRAFTS -> Making.drafts(folder);
        }
    }

    /** May change the folder, and so is given a copy. */
    List<String> read(Path folder) throws IOException {
        return switch (this) {
            case RUN -> Reading.run(folder);
            case WORDS, EXAMPLES, EXTRAS -> Reading.model(folder);
            case ALIGNERS -> Reading.aligners(folder);
            case LANGUAGE_MODELS -> Reading.languageModels(folder);
            case VERDICTS -> Reading.verdicts(folder);
            case DRAFTS -> Reading.drafts(folder);
        };
    }
}

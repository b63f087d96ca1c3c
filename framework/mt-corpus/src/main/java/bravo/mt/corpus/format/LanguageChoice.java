package bravo.mt.corpus.format;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Takes the languages that a user leaves out from the first file that names any. */
final class LanguageChoice {
    private LanguageChoice() {}

    static LanguagePair complete(LanguagePair asked, List<CorpusPart> parts) throws IOException {
        if (asked.isKnown()) {
            return asked;
        }
        for (CorpusPart part : parts) {
            List<String> named = part.format().languages(part.files().get(0));
            if (!named.isEmpty()) {
                return complete(asked, named, part);
            }
        }
        return asked;
    }

    private static LanguagePair complete(LanguagePair asked, List<String> named, CorpusPart part) {
        boolean hasSource = !asked.source().equals(LanguagePair.UNKNOWN);
        boolean hasTarget = !asked.target().equals(LanguagePair.UNKNOWN);
        List<String> others = new ArrayList<>(named);
        if (hasSource || hasTarget) {
            int given = LanguageCodes.closest(hasSource ? asked.source() : asked.target(), named, -1);
            if (given >= 0) {
                others.remove(given);
            }
            if (others.size() == 1) {
                return hasSource
                        ? new LanguagePair(asked.source(), others.get(0))
                        : new LanguagePair(others.get(0), asked.target());
            }
        } else if (named.size() == 2) {
            return new LanguagePair(named.get(0), named.get(1));
        }
        throw new BadInputException(
                part.name() + " names " + String.join(", ", named) + "; give two languages with --from and --to");
    }
}

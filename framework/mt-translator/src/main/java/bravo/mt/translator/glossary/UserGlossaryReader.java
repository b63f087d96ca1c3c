package bravo.mt.translator.glossary;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.text.format.Term;
import bravo.mt.text.format.table.TermTable;
import bravo.mt.text.format.xml.TbxReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads one file of a user's glossary, and settles which entry stands for each source. */
final class UserGlossaryReader {
    private static final int LINES_SHOWN = 10;

    private final Map<List<String>, UserTerm> bySource = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    UserGlossaryReader(InputFile file, LanguagePair languages, Tokenizer source, Tokenizer target) throws IOException {
        if (!Files.exists(file.path()) || Files.isDirectory(file.path())) {
            throw new BadInputException("there is no file " + file.path() + "; name a glossary in TSV, CSV or TBX");
        }
        if (file.name().toLowerCase(Locale.ROOT).matches(".*\\.(xlsx?|ods|docx?|pdf)")) {
            throw new BadInputException(file.path() + " is not text; save the glossary as CSV, TSV or TBX");
        }
        List<Term> terms =
                TbxReader.recognizes(file) ? TbxReader.read(file, languages) : TermTable.read(file, languages);
        List<Long> incomplete = new ArrayList<>();
        for (Term term : terms) {
            UserTerm entry = UserTerm.of(term, file.name(), source, target);
            if (entry.isComplete()) {
                bySource.merge(entry.keys(), entry, this::choose);
            } else {
                incomplete.add(term.line());
            }
        }
        warn(file, "left out, for lack of a term or a translation", incomplete);
        warn(
                file,
                "the translation's gap is closed, since the term has none to match it",
                bySource.values().stream()
                        .filter(UserTerm::closesGap)
                        .map(entry -> entry.term().line())
                        .toList());
        if (bySource.isEmpty()) {
            warnings.add(file.name() + " has no entries");
        }
    }

    Collection<UserTerm> entries() {
        return bySource.values();
    }

    List<String> warnings() {
        return warnings;
    }

    static String conflict(UserTerm used, UserTerm other) {
        return other.describe() + " conflicts with " + used.describe() + ", which is used; remove one";
    }

    /**
     * Of two entries with one key, the earlier, unless the later has the same source spelling and a higher probability.
     */
    private UserTerm choose(UserTerm earlier, UserTerm later) {
        Term first = earlier.term();
        Term second = later.term();
        if (first.probability().isPresent() && second.probability().isPresent()) {
            boolean better = first.source().equals(second.source())
                    && second.probability().getAsDouble() > first.probability().getAsDouble();
            return better ? later : earlier;
        }
        if (!earlier.targets().equals(later.targets())) {
            warnings.add(conflict(earlier, later));
        }
        return earlier;
    }

    private void warn(InputFile file, String message, List<Long> lines) {
        if (!lines.isEmpty()) {
            String shown =
                    lines.stream().limit(LINES_SHOWN).map(String::valueOf).collect(Collectors.joining(", "));
            String more = lines.size() > LINES_SHOWN ? " and " + (lines.size() - LINES_SHOWN) + " more" : "";
            warnings.add(file.name() + (lines.size() == 1 ? ", line " : ", lines ") + shown + more + ": " + message);
        }
    }
}

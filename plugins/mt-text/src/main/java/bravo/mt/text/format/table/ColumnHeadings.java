package bravo.mt.text.format.table;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.io.LanguageCodes;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Interprets a header row: which columns are named after a language, or after the role of source or target. */
record ColumnHeadings(List<String> cells) {
    private static final List<String> SOURCES =
            List.of("source", "src", "original", "source text", "msgid", "term", "terme");
    private static final List<String> TARGETS =
            List.of("target", "tgt", "trg", "translation", "target text", "msgstr", "traduction");

    /** Whether these cells are a header rather than a pair. */
    boolean looksLikeHeader(LanguagePair wanted) {
        return byLanguage(wanted).isPresent()
                || byRole().isPresent()
                || languages().size() > 1;
    }

    /** The languages named. "id" heads a column of numbers far more often than one of Indonesian. */
    List<String> languages() {
        return cells.stream()
                .filter(cell -> !cell.strip().equalsIgnoreCase("id"))
                .flatMap(cell -> LanguageCodes.ofHeading(cell).stream())
                .distinct()
                .toList();
    }

    Optional<LanguageCodes.Positions> byLanguage(LanguagePair wanted) {
        List<String> codes = cells.stream()
                .map(cell -> LanguageCodes.ofHeading(cell).orElse(cell.strip().contains(" ") ? "" : cell))
                .toList();
        return LanguageCodes.find(wanted, codes);
    }

    Optional<LanguageCodes.Positions> byRole() {
        int source = indexOf(SOURCES);
        int target = indexOf(TARGETS);
        return source < 0 || target < 0 ? Optional.empty() : Optional.of(new LanguageCodes.Positions(source, target));
    }

    /** The first column with one of some headings, in any case; -1 if there is none. */
    int indexOf(List<String> headings) {
        return IntStream.range(0, cells.size())
                .filter(i -> headings.stream().anyMatch(cells.get(i).strip().replace('_', ' ')::equalsIgnoreCase))
                .findFirst()
                .orElse(-1);
    }

    /** A header that reads back as these languages. */
    static List<String> of(LanguagePair languages) {
        return languages.isKnown() ? List.of(languages.source(), languages.target()) : List.of("source", "target");
    }
}

package bravo.mt.morphology;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The stored source words with their translations. */
record FormLexicon(SortedTable table) {
    static void write(List<KnownForm> forms, StoredOutput out) throws IOException {
        SortedTable.write(
                forms.stream().collect(Collectors.toMap(form -> form.spelling().key(), KnownForm::cells)), out);
    }

    Optional<KnownForm> find(NormalizedWord spelling) {
        List<String> cells = table.get(spelling.key());
        return cells.isEmpty() ? Optional.empty() : Optional.of(KnownForm.of(spelling, cells));
    }

    /** The words that start with some letters, whatever their accents. */
    List<NormalizedWord> startingWith(String plain) {
        return table.keys(plain).stream().map(NormalizedWord::ofKey).toList();
    }

    /** The same, without most of the words that have none of {@code meanings} among their translations. */
    List<NormalizedWord> startingWith(String plain, Collection<String> meanings) {
        return table.keysMentioning(plain, meanings).stream()
                .map(NormalizedWord::ofKey)
                .toList();
    }
}

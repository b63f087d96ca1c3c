package bravo.mt.morphology;

import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The stored source words with their translations. */
record Lexicon(SortedTable table) {
    static void write(List<Form> forms, StoredOutput out) throws IOException {
        SortedTable.write(
                forms.stream().collect(Collectors.toMap(form -> form.spelling().key(), Form::cells)), out);
    }

    Optional<Form> find(Spelling spelling) {
        List<String> cells = table.get(spelling.key());
        return cells.isEmpty() ? Optional.empty() : Optional.of(Form.of(spelling, cells));
    }

    /** The words that start with some letters, whatever their accents. */
    List<Spelling> startingWith(String plain) {
        return table.keys(plain).stream().map(Spelling::ofKey).toList();
    }

    /** Fewer of those, among which are all whose translations hold one of some words. */
    List<Spelling> startingWith(String plain, Collection<String> meanings) {
        return table.keysMentioning(plain, meanings).stream()
                .map(Spelling::ofKey)
                .toList();
    }
}

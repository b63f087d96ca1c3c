package bravo.mt.documents.po;

import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.po.PluralForms;
import bravo.mt.io.po.PoMessage;
import bravo.mt.io.po.PoParser;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A message to translate, with a passage for each of its forms. */
final class PoEntry {
    private final PoText text;
    private final PoMessage message;
    private final PoParser.Extent extent;
    private final String language;

    /** One for each format flag. */
    private final List<Placeholders> formats;

    private final List<Form> forms = new ArrayList<>();

    private record Form(PoSource original, String existing, Passage passage) {}

    PoEntry(
            PoText text,
            PoMessage message,
            PoParser.Extent extent,
            PluralForms plurals,
            String language,
            Predicate<String> isWord) {
        this.text = text;
        this.message = message;
        this.extent = extent;
        this.language = language;
        formats = text.flags(extent).stream()
                .flatMap(flag -> FormatSyntax.ofFlag(flag).stream())
                .map(Placeholders::new)
                .toList();
        List<String> translations = message.translations();
        boolean untranslated = translations.stream().allMatch(String::isEmpty);
        int count = isPlural() && untranslated ? plurals.count() : translations.size();
        for (int form = 0; form < count; form++) {
            PoSource original = new PoSource(originalOf(form, plurals), formats, isWord);
            String existing = untranslated ? "" : translations.get(form);
            forms.add(new Form(
                    original,
                    existing,
                    existing.isEmpty()
                            ? new Passage(original.pieces())
                            : new Passage(List.of(Piece.text(original.text())), existing, message.fuzzy())));
        }
    }

    /**
     * The form for 1 translates msgid, if that takes the arguments of msgid_plural. Where the form also serves for 21,
     * as in Russian, it must take all of them, since "one file" would then be wrong.
     */
    private String originalOf(int form, PluralForms plurals) {
        String singular = message.originals().get(0);
        if (form != plurals.singular() || plurals.count() == 1) {
            return plural();
        }
        boolean fits = plurals.servesMany(form)
                ? !formats.isEmpty() && formats.stream().allMatch(each -> each.haveSameArguments(singular, plural()))
                : formats.stream().allMatch(each -> each.fits(singular, plural()));
        return fits ? singular : plural();
    }

    /** The msgid_plural, or else the msgid. */
    private String plural() {
        return message.originals().get(message.originals().size() - 1);
    }

    Stream<Passage> passages() {
        return forms.stream().map(Form::passage);
    }

    boolean isPlural() {
        return message.originals().size() > 1;
    }

    void write(Function<Passage, PassageTranslation> translated, TextEdits edits) {
        List<String> translations = new ArrayList<>();
        boolean changed = false;
        boolean needsReview = false;
        boolean confirmed = true;
        for (Form form : forms) {
            PassageTranslation translation = translated.apply(form.passage());
            String given = translation.isNew()
                    ? form.original()
                            .written(translation.toText(edits, words -> words.replaceAll("[\0\4]", "")), language)
                    : form.existing();
            String valid = given.isEmpty() ? form.original().text() : repaired(form, given);
            boolean approved = translation.confirmed() && valid.equals(given);
            boolean kept = !translation.isNew() && !given.isEmpty();
            translations.add(kept ? given : valid);
            changed |= translation.isNew();
            needsReview |= !kept && !approved;
            confirmed &= approved;
        }
        if (changed) {
            text.setTranslations(extent, translations, isPlural(), edits);
        }
        boolean fuzzy = (changed && needsReview) || (message.fuzzy() && !confirmed);
        if (fuzzy != message.fuzzy()) {
            text.setFuzzy(extent, fuzzy, edits);
        }
    }

    /** Repairs a translation's placeholders. A singular form may use those of msgid_plural instead of its own. */
    private String repaired(Form form, String translation) {
        return repaired(plural(), translation).equals(translation)
                ? translation
                : repaired(form.original().text(), translation);
    }

    private String repaired(String original, String translation) {
        String repaired = translation;
        for (Placeholders format : formats) {
            repaired = format.repair(original, repaired);
        }
        return repaired;
    }
}

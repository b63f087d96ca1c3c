package bravo.mt.documents.po;

import bravo.mt.api.document.Markup;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.Piece;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.po.PoMessage;
import bravo.mt.io.po.PoParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A message to translate, with a passage for each of its forms. */
final class PoEntry {
    /** The _ or & that marks a keyboard accelerator at the start of a word. */
    private static final Pattern ACCELERATOR = Pattern.compile("(?<!\\S)[_&](?=\\p{L}++(?![_;]))");

    private final PoText text;
    private final PoMessage message;
    private final PoParser.Extent extent;
    private final Placeholders placeholders;
    private final List<Form> forms = new ArrayList<>();

    private record Form(String original, String existing, Passage passage) {}

    PoEntry(PoText text, PoMessage message, PoParser.Extent extent, PluralForms plurals) {
        this.text = text;
        this.message = message;
        this.extent = extent;
        placeholders = new Placeholders(text.flags(extent));
        List<String> translations = message.translations();
        boolean untranslated = translations.stream().allMatch(String::isEmpty);
        int count = isPlural() && untranslated ? plurals.count() : translations.size();
        for (int form = 0; form < count; form++) {
            String original = message.originals().get(isPlural() && !plurals.isSingular(form) ? 1 : 0);
            String existing = untranslated ? "" : translations.get(form);
            forms.add(new Form(
                    original,
                    existing,
                    existing.isEmpty()
                            ? new Passage(pieces(original))
                            : new Passage(List.of(Piece.text(original)), existing, message.fuzzy())));
        }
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
                    ? translation.toText(edits, words -> words.replaceAll("[\0\4]", ""))
                    : form.existing();
            String valid = given.isEmpty() ? form.original() : repaired(form, given);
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
        String plural = message.originals().get(message.originals().size() - 1);
        return placeholders.repair(plural, translation).equals(translation)
                ? translation
                : placeholders.repair(form.original(), translation);
    }

    private List<Piece> pieces(String original) {
        List<MatchResult> marks = new ArrayList<>(placeholders.in(original));
        List<MatchResult> keys =
                ACCELERATOR.matcher(original).results().limit(2).toList();
        marks.addAll(keys.size() == 1 ? keys : List.of());
        marks.sort(Comparator.comparingInt(MatchResult::start));
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (MatchResult mark : marks) {
            if (mark.start() >= done) {
                pieces.add(Piece.text(original.substring(done, mark.start())));
                pieces.add(
                        keys.contains(mark)
                                ? Piece.standalone(Markup.of(mark.group()))
                                : Piece.placeholder(mark.group()));
                done = mark.end();
            }
        }
        pieces.add(Piece.text(original.substring(done)));
        return pieces;
    }
}

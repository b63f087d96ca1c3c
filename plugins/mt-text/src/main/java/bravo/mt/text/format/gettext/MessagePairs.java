package bravo.mt.text.format.gettext;

import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.io.LanguageCodes;
import bravo.mt.io.po.PluralForms;
import bravo.mt.io.po.PoMessage;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Turns a gettext catalog's messages into sentence pairs, in the direction wanted. */
final class MessagePairs {
    private final CorpusInput input;
    private final boolean fuzzy;
    private Optional<LanguageCodes.Positions> sides;
    private PluralForms plurals = PluralForms.of("", "en");

    MessagePairs(CorpusInput input, boolean fuzzy) {
        this.input = input;
        this.fuzzy = fuzzy;
        boolean intoEnglish = LanguageCodes.closeness("en", input.languages().target()) > 0;
        sides = Optional.of(new LanguageCodes.Positions(intoEnglish ? 1 : 0, intoEnglish ? 0 : 1));
    }

    void add(PoMessage message) throws IOException {
        if (message.isHeader()) {
            readHeader(message);
        } else if (sides.isEmpty()) {
            input.skip("without both languages");
        } else if (message.translations().stream().allMatch(String::isEmpty)) {
            input.skip("untranslated");
        } else if (message.fuzzy() && !fuzzy) {
            input.skip("fuzzy");
        } else {
            addForms(message, sides.get());
        }
    }

    private void readHeader(PoMessage header) {
        plurals = PluralForms.of(header.field("Plural-Forms"), header.field("Language"));
        List<String> named = header.languages();
        if (named.isEmpty()) {
            return;
        }
        sides = LanguageCodes.find(input.languages(), named);
        if (sides.isEmpty()) {
            input.hasOnly(named);
        }
    }

    private void addForms(PoMessage message, LanguageCodes.Positions order) throws IOException {
        List<String> forms = message.translations();
        int singular = Math.min(forms.size() - 1, plurals.singular());
        int plural = Math.min(forms.size() - 1, plurals.plural());
        for (int form = 0; form < forms.size(); form++) {
            String original =
                    message.originals().get(form == plural ? message.originals().size() - 1 : 0);
            if (form != singular && form != plural) {
                input.skip("further plural forms");
            } else if (forms.get(form).isEmpty()) {
                input.skip("untranslated");
            } else {
                List<String> texts = List.of(original, forms.get(form));
                input.add(texts.get(order.source()), texts.get(order.target()), message.line());
            }
        }
    }
}

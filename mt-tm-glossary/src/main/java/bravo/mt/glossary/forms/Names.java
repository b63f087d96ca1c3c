package bravo.mt.glossary.forms;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells which rare and unseen words of an input are names, which must not borrow. */
record Names(FormTables tables, List<String> input) {
    /**
     * A capital makes a name, unless nouns have capitals too or the tokenizer has taken it from a first word. Then a
     * name is a word that the target language has with a capital, or one of a first name and a surname.
     */
    boolean isName(int position) {
        String word = input.get(position);
        if (Spelling.hasCapital(word)) {
            return !tables.capitalizesNouns()
                    || word.equals(word.toUpperCase(Locale.ROOT))
                    || tables.analogies().isTargetWord(word)
                    || (position > 0 && mayBeName(position - 1));
        }
        if (!opensSentence(position) || find(position).isPresent()) {
            return false;
        }
        return tables.analogies().isTargetWord(Character.toTitleCase(word.charAt(0)) + word.substring(1))
                || (position + 1 < input.size()
                        && mayBeName(position + 1)
                        && find(position + 1).isEmpty()
                        && !tables.capitalizesNouns());
    }

    /** Whether no word stands between a position and the start of the input or the end of a sentence. */
    boolean opensSentence(int position) {
        for (int at = position - 1; at >= 0 && !".!?…".contains(input.get(at)); at--) {
            if (input.get(at).equals(",")
                    || Character.isLetterOrDigit(input.get(at).codePointAt(0))) {
                return false;
            }
        }
        return true;
    }

    private boolean mayBeName(int position) {
        return Spelling.hasCapital(input.get(position))
                && find(position).map(Form::isName).orElse(true);
    }

    private Optional<Form> find(int position) {
        return tables.lexicon().find(Spelling.of(input.get(position)));
    }
}

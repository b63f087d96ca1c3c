package bravo.mt.text.token;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;

/** Finds the sentences of running text. */
public final class Sentences {
    private Sentences() {}

    /** A text's sentences, without the white space around them. A line break always ends one. */
    public static List<String> split(String text, String language) {
        BreakIterator breaks = BreakIterator.getSentenceInstance(
                ULocale.forLanguageTag(language.replace('_', '-')).setKeywordValue("ss", "standard"));
        breaks.setText(text);
        List<String> sentences = new ArrayList<>();
        for (int start = 0, end = breaks.next(); end != BreakIterator.DONE; start = end, end = breaks.next()) {
            String sentence = text.substring(start, end).strip();
            if (!sentence.isEmpty()) {
                sentences.add(sentence);
            }
        }
        return sentences;
    }
}

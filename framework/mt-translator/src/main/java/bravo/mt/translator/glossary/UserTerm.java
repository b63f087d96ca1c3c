package bravo.mt.translator.glossary;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.text.format.Term;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An entry of a user's glossary, tokenized as one model does.
 *
 * @param keys a {@link TermKey} for each run of the source
 * @param targets the words of each run of the target
 */
record UserTerm(Term term, String file, List<String> keys, List<List<String>> targets) {
    private static final Pattern GAP = Pattern.compile("\\.\\.\\.|…");

    static UserTerm of(Term term, String file, Tokenizer source, Tokenizer target) {
        Term tidied = new Term(tidy(term.source()), tidy(term.target()), term.probability(), term.line());
        return new UserTerm(
                tidied,
                file,
                runs(tidied.source()).map(run -> TermKey.of(words(source, run))).toList(),
                runs(tidied.target()).map(run -> words(target, run)).toList());
    }

    boolean isComplete() {
        return !keys.contains("") && !targets.contains(List.of());
    }

    /** Whether the target's gaps are dropped, because the source does not have the same number. */
    boolean closesGap() {
        return targets.size() > 1 && targets.size() != keys.size();
    }

    /** The words that a run of the source gives: its own run of the target, or else all of them for the first. */
    List<String> wordsFor(int run) {
        if (targets.size() == keys.size()) {
            return targets.get(run);
        }
        return run == 0 ? targets.stream().flatMap(List::stream).toList() : List.of();
    }

    /** Such as {@code 'chat' = 'cat' (terms.tsv:3)}. */
    String describe() {
        return "'" + term.source() + "' = '" + term.target() + "' (" + file + ":" + term.line() + ")";
    }

    private static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Z}\\p{Cntrl}]+", " ")
                .strip();
    }

    /** Dots are a gap only between words; at an end, as in "Save as...", they are text. */
    private static Stream<String> runs(String text) {
        List<String> runs = List.of(GAP.split(text, -1));
        return runs.stream().anyMatch(String::isBlank)
                ? Stream.of(text)
                : runs.stream().map(String::strip);
    }

    /**
     * Tokenizes a run after a dummy word, so that the truecaser does not take its capital for the start of a sentence.
     */
    private static List<String> words(Tokenizer tokenizer, String run) {
        List<String> words = tokenizer.tokenize("x " + run);
        return words.isEmpty() || !words.get(0).equalsIgnoreCase("x")
                ? tokenizer.tokenize(run)
                : words.subList(1, words.size());
    }
}

package bravo.mt.translator.check;

import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.words.Language;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that a translation has the glossary's term, in any inflected form, for each entry in its source. */
record TermCheck(Language language) {
    List<Finding> findings(List<GlossaryMatch> matches, CheckedText translation) {
        List<String> words = matches.isEmpty() ? List.of() : PlainWords.folded(translation.untaggedProse());
        return matches.stream()
                .filter(GlossaryMatch::used)
                .map(match -> List.of(match.source(), match.target()))
                .distinct()
                .filter(entry -> !Stream.of(entry.get(1).split("\\.\\.\\.|…"))
                        .allMatch(run -> contains(words, PlainWords.folded(run))))
                .map(entry -> new Finding(
                        Finding.Kind.TERM,
                        "the glossary's '" + entry.get(1) + "' for '" + entry.get(0) + "' is missing"))
                .toList();
    }

    private boolean contains(List<String> words, List<String> term) {
        return IntStream.rangeClosed(0, words.size() - term.size())
                .anyMatch(start ->
                        IntStream.range(0, term.size()).allMatch(at -> isFormOf(words.get(start + at), term.get(at))));
    }

    /** Without a stemmer, a form is the term's word with an ending, which may replace its last letter. */
    private boolean isFormOf(String word, String termWord) {
        return language.hasStemmer()
                ? language.stem(word).equals(language.stem(termWord))
                : word.startsWith(termWord.length() > 4 ? termWord.substring(0, termWord.length() - 1) : termWord);
    }
}

package bravo.mt.corpus.sentalign;

import bravo.mt.api.text.Vocabulary;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Both documents as short pieces of words, without case or accents. The two share their ids, so that numbers, names,
 * punctuation and cognates are the same on both sides.
 */
record DocumentStems(int[][] source, int[][] target, int size) {
    /** A longer line is no sentence, and its start is evidence enough. */
    private static final int MAX_PER_SENTENCE = 600;

    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");
    private static final Pattern WORD =
            Pattern.compile("\\p{IsIdeographic}|[\\p{L}\\p{M}&&\\P{IsIdeographic}]+|\\p{N}+|[^\\s\\p{Z}]");

    /** The first letters of each word. */
    static DocumentStems prefixes(List<String> source, List<String> target, int letters) {
        return of(source, target, word -> List.of(word.substring(0, Math.min(letters, word.length()))));
    }

    /** Every run of letters in each word, which finds the parts of compounds and of text without spaces. */
    static DocumentStems ngrams(List<String> source, List<String> target, int letters) {
        return of(
                source,
                target,
                word -> IntStream.rangeClosed(0, Math.max(0, word.length() - letters))
                        .limit(MAX_PER_SENTENCE)
                        .mapToObj(i -> word.substring(i, Math.min(i + letters, word.length())))
                        .toList());
    }

    /** The same with the documents exchanged. */
    DocumentStems reversed() {
        return new DocumentStems(target, source, size);
    }

    private static DocumentStems of(List<String> source, List<String> target, Function<String, List<String>> cut) {
        Vocabulary vocabulary = new Vocabulary();
        int[][] sourceIds =
                source.stream().map(each -> ids(each, cut, vocabulary)).toArray(int[][]::new);
        int[][] targetIds =
                target.stream().map(each -> ids(each, cut, vocabulary)).toArray(int[][]::new);
        return new DocumentStems(sourceIds, targetIds, vocabulary.size());
    }

    private static int[] ids(String sentence, Function<String, List<String>> cut, Vocabulary vocabulary) {
        String plain = ACCENTS.matcher(Normalizer.normalize(sentence, Normalizer.Form.NFKD))
                .replaceAll("");
        return WORD.matcher(plain.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .flatMap(word -> (Character.isDigit(word.charAt(0)) ? List.of(word) : cut.apply(word)).stream())
                .limit(MAX_PER_SENTENCE)
                .mapToInt(vocabulary::add)
                .toArray();
    }
}

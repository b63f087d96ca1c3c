package bravo.mt.eval.estimate;

import bravo.mt.eval.MetricWhitespace;
import bravo.mt.words.Language;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** An output beside one reference. Each measure is a share from 0 to 1, and 0 where the two are equal. */
final class ReferenceComparison {
    private final Sentence output;
    private final Sentence reference;
    private final Predicate<AnalyzedWord> foreign;
    private final WordMatching matching;

    /** A line's words, and its letters without spaces: as they stand, and in lower case. */
    private record Sentence(List<AnalyzedWord> words, String letters, String folded) {
        static Sentence of(String line, Language language) {
            List<String> words = AnalyzedWord.split(line);
            return new Sentence(
                    words.stream().map(word -> AnalyzedWord.of(word, language)).toList(),
                    String.join("", MetricWhitespace.split(line)),
                    String.join("", words));
        }

        long count(AnalyzedWord.Role role) {
            return words.stream().filter(word -> word.role() == role).count();
        }
    }

    ReferenceComparison(String source, String output, String reference, Language language) {
        this.output = Sentence.of(output, language);
        this.reference = Sentence.of(reference, language);
        matching = new WordMatching(this.output.words, this.reference.words);
        Set<String> sourceWords = new HashSet<>(AnalyzedWord.split(source));
        foreign = word -> word.senses().isEmpty()
                && (source.isEmpty() ? language.hasWordNet() : sourceWords.contains(word.text()));
    }

    /** The share of the output's letter 3-grams and 4-grams that the reference lacks. */
    double strayLetters() {
        return (unmatchedNgramShare(output.folded, reference.folded, 3)
                        + unmatchedNgramShare(output.folded, reference.folded, 4))
                / 2;
    }

    /** The share of the reference's letter 3-grams that the output has only in another case. */
    double wrongCapitals() {
        double inAnyCase = unmatchedNgramShare(
                reference.letters.toLowerCase(Locale.ROOT), output.letters.toLowerCase(Locale.ROOT), 3);
        return Math.max(0, unmatchedNgramShare(reference.letters, output.letters, 3) - inAnyCase);
    }

    /** How many letters shorter the output is than the reference, as a share of the reference. */
    double missingLetters() {
        return shortfall(output.folded.length(), reference.folded.length());
    }

    /** How many words longer the output is than the reference, as a share of the output. */
    double surplusWords() {
        return shortfall(reference.words.size(), output.words.size());
    }

    /** How many fewer content words the output has than the reference, as a share of the reference's words. */
    double droppedContent() {
        return share(
                Math.max(0, reference.count(AnalyzedWord.Role.CONTENT) - output.count(AnalyzedWord.Role.CONTENT)),
                reference.words.size());
    }

    /** The share of the reference's words of one role that the output lacks. A stem or synonym gets partial credit. */
    double missing(AnalyzedWord.Role role) {
        double missing = IntStream.range(0, reference.words.size())
                .filter(j -> reference.words.get(j).role() == role)
                .mapToDouble(j -> 1 - matching.referenceCredit()[j])
                .sum();
        return missing / Math.max(1, reference.count(role));
    }

    /**
     * The share of the output's words that look untranslated: unmatched content words that WordNet lacks and that the
     * source, if it is known, has.
     */
    double untranslated() {
        long untranslated = IntStream.range(0, output.words.size())
                .filter(i -> matching.partners()[i] == WordMatching.NONE)
                .mapToObj(output.words::get)
                .filter(word -> word.role() == AnalyzedWord.Role.CONTENT && foreign.test(word))
                .count();
        return share(untranslated, output.words.size());
    }

    /**
     * Like METEOR's fragmentation: the share of words that have no matched word at most {@code reach} places after them
     * in both output and reference. The sentence's two ends count as words.
     */
    double fragmentation(int reach) {
        int[] partners = matching.partners();
        int[] places = new int[partners.length + 2];
        for (int i = 0; i < partners.length; i++) {
            places[i + 1] = partners[i] == WordMatching.NONE ? WordMatching.NONE : partners[i] + 1;
        }
        places[places.length - 1] = reference.words.size() + 1;
        long followed = IntStream.range(0, places.length)
                .filter(i -> isFollowed(places, i, reach))
                .count();
        return 1 - followed / ((output.words.size() + reference.words.size()) / 2.0 + 1);
    }

    /** The share of the output's words whose match in the reference comes before that of the previous matched word. */
    double disorder() {
        int[] places = Arrays.stream(matching.partners())
                .filter(j -> j != WordMatching.NONE)
                .toArray();
        return share(
                IntStream.range(1, places.length)
                        .filter(i -> places[i] < places[i - 1])
                        .count(),
                output.words.size());
    }

    private static boolean isFollowed(int[] places, int i, int reach) {
        for (int next = i + 1; places[i] != WordMatching.NONE && next <= i + reach && next < places.length; next++) {
            if (places[next] > places[i] && places[next] <= places[i] + reach) {
                return true;
            }
        }
        return false;
    }

    private static double unmatchedNgramShare(String text, String other, int length) {
        int run = Math.min(length, text.length());
        Long2IntOpenHashMap unused = new Long2IntOpenHashMap(other.length());
        for (int i = 0; i + run <= other.length(); i++) {
            unused.addTo(pack(other, i, run), 1);
        }
        int stray = 0;
        for (int i = 0; i + run <= text.length(); i++) {
            stray += unused.addTo(pack(text, i, run), -1) > 0 ? 0 : 1;
        }
        return share(stray, text.length() - run + 1);
    }

    /** Up to four characters as one number. */
    private static long pack(String text, int start, int length) {
        long packed = 0;
        for (int i = start; i < start + length; i++) {
            packed = packed << Character.SIZE | text.charAt(i);
        }
        return packed;
    }

    private static double shortfall(int length, int wanted) {
        return share(Math.max(0, wanted - length), wanted);
    }

    private static double share(long part, long whole) {
        return (double) part / Math.max(1, whole);
    }
}

package bravo.mt.translator.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scores how likely a typed word is to translate a source word, when no option links the two. */
final class SourceWordGuesser {
    private static final double BASE_COST = -5;

    /** What a word gains if it starts like the source word or one of its translations. */
    private static final double SAME_STEM_BONUS = 4;

    /** The cost per nat between the log frequencies of the typed word and of the source word's usual translation. */
    private static final double FREQUENCY_GAP_COST = -0.4;

    /** The cost of pairing a punctuation mark with a word. */
    private static final double PUNCTUATION_MISMATCH_COST = -6;

    /** The cost of pairing a source word that is usually copied, such as a name or number, with a different word. */
    private static final double COPY_MISMATCH_COST = -4;

    private static final int STEM_LENGTH = 4;

    /** What is compared of a typed word, or of a source word together with its translations. */
    record WordProfile(Set<String> stems, double frequency, boolean punctuation, boolean copied) {}

    private final WordCompleter completer;
    private final List<WordProfile> sources = new ArrayList<>();

    SourceWordGuesser(List<String> input, CompletionOptions options, WordCompleter completer) {
        this.completer = completer;
        for (int position = 0; position < input.size(); position++) {
            List<String> translations = options.startingAt(position).stream()
                    .flatMap(List::stream)
                    .filter(candidate -> candidate.positions().length == 1
                            && candidate.folded().size() == 1)
                    .map(candidate -> candidate.option().words().get(0))
                    .toList();
            Set<String> stems = Stream.concat(Stream.of(input.get(position)), translations.stream())
                    .map(SourceWordGuesser::stem)
                    .collect(Collectors.toSet());
            String usual = translations.isEmpty() ? input.get(position) : translations.get(0);
            boolean punctuation = isPunctuation(input.get(position));
            sources.add(new WordProfile(
                    stems, completer.frequency(usual), punctuation, !punctuation && usual.equals(input.get(position))));
        }
    }

    WordProfile profile(String word) {
        return new WordProfile(Set.of(stem(word)), completer.frequency(word), isPunctuation(word), false);
    }

    double cost(WordProfile word, int position) {
        WordProfile source = sources.get(position);
        return BASE_COST
                + (source.stems.containsAll(word.stems) ? SAME_STEM_BONUS : source.copied ? COPY_MISMATCH_COST : 0)
                + (source.punctuation == word.punctuation ? 0 : PUNCTUATION_MISMATCH_COST)
                + FREQUENCY_GAP_COST * Math.abs(source.frequency - word.frequency);
    }

    private static boolean isPunctuation(String word) {
        return word.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    private static String stem(String word) {
        return TypedTextRules.fold(word.substring(0, Math.min(STEM_LENGTH, word.length())));
    }
}

package bravo.mt.translator.complete;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges which source word a typed word stands for, when no option says so. */
final class SourceWordGuesser {
    private static final double SUBSTITUTION = -5;

    /** What a word gains if it starts like the source word or one of its translations. */
    private static final double LIKENESS = 4;

    /** The cost of each nat between its frequency and the usual translation's: rare words stand for rare words. */
    private static final double RARITY = -0.4;

    /** The cost of a mark for a word, or a word for a mark. */
    private static final double OTHER_KIND = -6;

    /** The cost of standing for a name or a number, which is copied, without looking like it. */
    private static final double COPIED = -4;

    private static final int STEM = 4;

    /** A typed word, or a source word with its translations. */
    record WordProfile(Set<String> stems, double frequency, boolean mark, boolean copied) {}

    private final WordCompleter speller;
    private final List<WordProfile> sources = new ArrayList<>();

    SourceWordGuesser(List<String> input, CompletionOptions moves, WordCompleter speller) {
        this.speller = speller;
        for (int position = 0; position < input.size(); position++) {
            List<String> translations = moves.startingAt(position).stream()
                    .flatMap(List::stream)
                    .filter(move ->
                            move.positions().length == 1 && move.folded().size() == 1)
                    .map(move -> move.option().words().get(0))
                    .toList();
            Set<String> stems = Stream.concat(Stream.of(input.get(position)), translations.stream())
                    .map(SourceWordGuesser::stem)
                    .collect(Collectors.toSet());
            String usual = translations.isEmpty() ? input.get(position) : translations.get(0);
            boolean mark = isMark(input.get(position));
            sources.add(new WordProfile(stems, speller.frequency(usual), mark, !mark && usual.equals(input.get(position))));
        }
    }

    WordProfile profile(String word) {
        return new WordProfile(Set.of(stem(word)), speller.frequency(word), isMark(word), false);
    }

    double cost(WordProfile word, int position) {
        WordProfile source = sources.get(position);
        return SUBSTITUTION
                + (source.stems.containsAll(word.stems) ? LIKENESS : source.copied ? COPIED : 0)
                + (source.mark == word.mark ? 0 : OTHER_KIND)
                + RARITY * Math.abs(source.frequency - word.frequency);
    }

    private static boolean isMark(String word) {
        return word.codePoints().noneMatch(Character::isLetterOrDigit);
    }

    private static String stem(String word) {
        return TypedTextRules.fold(word.substring(0, Math.min(STEM, word.length())));
    }
}

package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** An option of no particular engine. */
record SampleOption(int[] positions, List<String> words) implements Option {
    /** Options of every shape: for one word, for a run, with a gap, with no words, and for no word. */
    static List<Option> allFor(List<String> input) {
        List<Option> options = new ArrayList<>();
        for (int at = 0; at < input.size(); at++) {
            options.add(new SampleOption(new int[] {at}, List.of(translate(input.get(at)))));
            if (at % 3 == 0) {
                options.add(new SampleOption(new int[] {at}, List.of()));
            }
            if (at + 1 < input.size()) {
                options.add(new SampleOption(
                        new int[] {at, at + 1}, List.of(translate(input.get(at + 1)), translate(input.get(at)))));
            }
            if (at + 2 < input.size() && at % 3 == 0) {
                options.add(new SampleOption(new int[] {at, at + 2}, List.of(translate(input.get(at)))));
            }
        }
        options.add(new SampleOption(new int[0], List.of("the")));
        return options;
    }

    /** Fails unless an option keeps the promises of {@link Option} for an input. */
    static void requireWellFormed(Option option, List<String> input) {
        int[] positions = option.positions();
        for (int at = 0; at < positions.length; at++) {
            require(
                    positions[at] > (at == 0 ? -1 : positions[at - 1]) && positions[at] < input.size(),
                    "the positions of the option %s must ascend, and be indexes into %s",
                    describe(option),
                    input);
        }
        for (Link link : option.links()) {
            require(
                    Checks.isWithin(link, positions.length, option.words().size()),
                    "the option %s has %s; links are indexes into its own positions and words, not into the sentence",
                    describe(option),
                    link);
        }
        require(option.note().lines().count() <= 1, "the note of the option %s is not one line", describe(option));
    }

    static boolean coverOnce(List<Option> options, int length) {
        return Arrays.equals(
                options.stream()
                        .flatMapToInt(option -> Arrays.stream(option.positions()))
                        .sorted()
                        .toArray(),
                IntStream.range(0, length).toArray());
    }

    static List<String> wordsOf(List<Option> options) {
        return options.stream().flatMap(option -> option.words().stream()).toList();
    }

    static String describe(Option option) {
        return Arrays.toString(option.positions()) + " -> " + option.words();
    }

    private static String translate(String word) {
        return ToyGrammar.DICTIONARY.getOrDefault(word, List.of(word)).get(0);
    }
}

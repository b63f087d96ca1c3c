package bravo.mt.translator.memory;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a pair whose source matches the whole line, and whose target is then the translation, with no search. An
 * added pair comes before a training pair; then the closer match comes first, and then the newer.
 */
public final class WholeMatchLookup {
    /** The engine's name in the explanation of a whole match. */
    public static final String ENGINE = "whole-match";

    /** How many matching training pairs vote on the translation. */
    private static final int MAX_VOTING_PAIRS = 50;

    private final Memory memory;
    private final ExampleFactory examples;
    private final String line;
    private final List<String> input;
    private final UnaryOperator<String> numbers;

    /** How a pair's source differs from the line: not at all, in case or spacing, or in members of word classes. */
    private enum Difference {
        NONE,
        SPELLING,
        MEMBERS
    }

    /** A matching pair, and its number in the memory. */
    private record Candidate(int index, Example example, Difference difference) {}

    /** A matching pair's target, adapted to the line's capitals and members of word classes. */
    private record AdaptedTarget(Candidate from, String text) {}

    WholeMatchLookup(Memory memory, ExampleFactory examples, String line, UnaryOperator<String> numbers) {
        this.numbers = numbers;
        this.memory = memory;
        this.examples = examples;
        this.line = ExampleFactory.normalized(line);
        input = examples.sourceWords(line);
    }

    Optional<Translation> best(WholeMatches which, boolean explain) {
        List<Integer> matches = input.isEmpty() ? List.of() : matches();
        return adaptedTargets(matches.stream().filter(index -> index >= memory.trained()))
                .findFirst()
                .or(() -> which == WholeMatches.ALL
                        ? commonest(adaptedTargets(matches.stream().filter(index -> index < memory.trained()))
                                .map(this::inCaseOfModel)
                                .toList())
                        : Optional.empty())
                .map(adapted -> translation(adapted, explain));
    }

    /**
     * The matching added pairs and some training pairs. All added ones are needed, since the exact match may be older
     * than any number of its variants.
     */
    private List<Integer> matches() {
        return memory.wholeMatches(input, memory.end() - memory.trained() + MAX_VOTING_PAIRS);
    }

    /** The targets of some matching pairs, closest first, without those that cannot be adapted to the line. */
    private Stream<AdaptedTarget> adaptedTargets(Stream<Integer> newestFirst) {
        return newestFirst
                .flatMap(index ->
                        memory.example(index).map(each -> new Candidate(index, each, differenceOf(each))).stream())
                .sorted(Comparator.comparing(Candidate::difference))
                .flatMap(candidate -> text(candidate).map(text -> new AdaptedTarget(candidate, text)).stream());
    }

    /** A model that writes in lower case does so with its training pairs too. */
    private AdaptedTarget inCaseOfModel(AdaptedTarget adapted) {
        return new AdaptedTarget(adapted.from, examples.target().comparable(adapted.text));
    }

    /**
     * The commonest target of the closest matches, since a corpus has errors and free translations; on a tie, the
     * newest.
     */
    private static Optional<AdaptedTarget> commonest(List<AdaptedTarget> adaptedTargets) {
        List<AdaptedTarget> closest = adaptedTargets.stream()
                .limit(MAX_VOTING_PAIRS)
                .filter(adapted -> adapted.from.difference == adaptedTargets.get(0).from.difference)
                .toList();
        Map<String, Long> votes =
                closest.stream().collect(Collectors.groupingBy(AdaptedTarget::text, Collectors.counting()));
        return closest.stream().min(Comparator.comparingLong(adapted -> -votes.getOrDefault(adapted.text, 0L)));
    }

    private Difference differenceOf(Example example) {
        if (ExampleFactory.normalized(example.source()).equals(line)) {
            return Difference.NONE;
        }
        return String.join(" ", example.sourceWords()).equalsIgnoreCase(String.join(" ", input))
                ? Difference.SPELLING
                : Difference.MEMBERS;
    }

    private Optional<String> text(Candidate candidate) {
        Example example = candidate.example;
        return switch (candidate.difference) {
            case NONE -> Optional.of(example.target());
            case SPELLING -> Optional.of(inCapitalsOfLine(example.target(), example));
            case MEMBERS ->
                ClassSubstitution.of(memory, examples.targetLanguage(), example, input, numbers)
                        .map(text -> inCapitalsOfLine(text, example));
        };
    }

    /** A text as it is, unless the tokenizer would give it other capitals for this line than for the pair's source. */
    private String inCapitalsOfLine(String text, Example example) {
        Tokenizer tokenizer = examples.target();
        List<String> words = tokenizer.tokenize(text);
        String forLine = tokenizer.detokenize(words, line);
        String forPair = tokenizer.detokenize(words, example.source());
        return !forLine.equals(forPair) && forLine.equalsIgnoreCase(forPair) ? forLine : text;
    }

    private Translation translation(AdaptedTarget adapted, boolean explain) {
        Example example = adapted.from.example;
        List<String> words = examples.target().tokenize(adapted.text);
        String note = MemoryEntry.of(memory, adapted.from.index, example).name() + ": " + example.source() + " = "
                + example.target();
        Translation.Part part = new Translation.Part(
                ENGINE,
                IntStream.range(0, input.size()).boxed().toList(),
                words,
                words.size() == example.targetWords().size() ? example.links() : List.of(),
                0,
                explain ? oneLine(note) : "",
                List.of(),
                List.of());
        return new Translation(oneLine(adapted.text), 0, Map.of(ENGINE, 1.0), input, List.of(part), List.of());
    }

    private static String oneLine(String text) {
        return text.replaceAll("\r\n|[\r\n]", " ");
    }
}

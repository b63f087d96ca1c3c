package bravo.mt.translator.memory;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a pair whose source matches the whole line, and whose target is then the translation, with no search. An
 * added pair comes before a training pair; then the closer match comes first, and then the newer.
 */
public final class WholeMatchLookup {
    public static final String ENGINE = "whole-match";

    /** How many matching training pairs vote on the translation. */
    private static final int MAX_VOTING_PAIRS = 50;

    private final Memory memory;
    private final ExampleFactory examples;
    private final String line;
    private final List<String> input;

    /** How a pair's source differs from the line: not at all, in case or spacing, or in members of word classes. */
    private enum Difference {
        NONE,
        SPELLING,
        MEMBERS
    }

    private record Candidate(int index, Example example, Difference difference) {}

    private record Answer(Candidate from, String text) {}

    WholeMatchLookup(Memory memory, ExampleFactory examples, String line) {
        this.memory = memory;
        this.examples = examples;
        this.line = ExampleFactory.normalized(line);
        input = examples.sourceWords(line);
    }

    Optional<Translation> best(WholeMatches which, boolean explain) {
        List<Integer> matches = input.isEmpty() ? List.of() : matches();
        return answers(matches.stream().filter(index -> index >= memory.trained()))
                .findFirst()
                .or(() -> which == WholeMatches.ALL
                        ? commonest(answers(matches.stream().filter(index -> index < memory.trained()))
                                .map(this::inCaseOfModel)
                                .toList())
                        : Optional.empty())
                .map(answer -> translation(answer, explain));
    }

    /**
     * The matching added pairs and some training pairs. All added ones are needed, since the exact match may be older
     * than any number of its variants.
     */
    private List<Integer> matches() {
        return memory.wholeMatches(input, memory.end() - memory.trained() + MAX_VOTING_PAIRS);
    }

    private Stream<Answer> answers(Stream<Integer> newestFirst) {
        return newestFirst
                .flatMap(index -> memory.example(index).map(each -> new Candidate(index, each, differ(each))).stream())
                .sorted(Comparator.comparing(Candidate::difference))
                .flatMap(candidate -> text(candidate).map(text -> new Answer(candidate, text)).stream());
    }

    /** A model that writes in lower case does so with its training pairs too. */
    private Answer inCaseOfModel(Answer answer) {
        return new Answer(answer.from, examples.target().comparable(answer.text));
    }

    /**
     * The commonest target of the closest matches, since a corpus has errors and free translations; on a tie, the
     * newest.
     */
    private static Optional<Answer> commonest(List<Answer> answers) {
        List<Answer> closest = answers.stream()
                .limit(MAX_VOTING_PAIRS)
                .filter(answer -> answer.from.difference == answers.get(0).from.difference)
                .toList();
        Map<String, Long> votes = closest.stream().collect(Collectors.groupingBy(Answer::text, Collectors.counting()));
        return closest.stream().min(Comparator.comparingLong(answer -> -votes.getOrDefault(answer.text, 0L)));
    }

    private Difference differ(Example example) {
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
                ClassSubstitution.of(memory, examples.targetLanguage(), example, input)
                        .map(text -> inCapitalsOfLine(text, example));
        };
    }

    /** A text as it is, unless the tokenizer would give it other capitals for this line than for the pair's source. */
    private String inCapitalsOfLine(String text, Example example) {
        Tokenizer tokenizer = examples.target();
        List<String> words = tokenizer.tokenize(text);
        String ours = tokenizer.detokenize(words, line);
        String theirs = tokenizer.detokenize(words, example.source());
        return !ours.equals(theirs) && ours.equalsIgnoreCase(theirs) ? ours : text;
    }

    private Translation translation(Answer answer, boolean explain) {
        Example example = answer.from.example;
        List<String> words = examples.target().tokenize(answer.text);
        String note = MemoryEntry.of(memory, answer.from.index, example).name() + ": " + example.source() + " = "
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
        return new Translation(oneLine(answer.text), 0, Map.of(ENGINE, 1.0), input, List.of(part), List.of());
    }

    private static String oneLine(String text) {
        return text.replaceAll("\r\n|[\r\n]", " ");
    }
}

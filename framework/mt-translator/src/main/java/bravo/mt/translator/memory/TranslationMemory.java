package bravo.mt.translator.memory;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Translation;
import bravo.mt.shield.span.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model's memory, in terms of raw text. Each call first takes in what other processes have written. Safe for many
 * threads.
 */
public final class TranslationMemory {
    private final Memory memory;
    private final ExampleFactory examples;
    private final ReplacementGuard guard;
    private final RemovedPairs removals;

    /** A fuzzy match, with its similarity in percent; 100 only if the words are the same. */
    public record Match(int percent, MemoryEntry pair) {}

    /** A pair that holds a phrase: where it stands in the source, and where its translation does in the target. */
    public record Citation(MemoryEntry pair, Span phrase, List<Span> translation) {}

    /** A pair that a newer one makes redundant, and why. */
    public record Redundant(MemoryEntry pair, String reason) {}

    /** Wraps a memory that was opened from {@code folder} and belongs to the model in {@code model}. */
    public TranslationMemory(Memory memory, Path folder, Path model, ExampleFactory examples) throws IOException {
        this.memory = memory;
        this.examples = examples;
        guard = new ReplacementGuard(model, folder);
        removals = new RemovedPairs(model);
    }

    private TranslationMemory(TranslationMemory whole) {
        memory = new TrainingPairsView(whole.memory);
        examples = whole.examples;
        guard = whole.guard;
        removals = whole.removals;
    }

    /** A read-only view that has only the training pairs. */
    public TranslationMemory withoutAddedPairs() {
        return new TranslationMemory(this);
    }

    /** The underlying store of tokenized examples, which the engines query. */
    public Memory store() {
        return memory;
    }

    /** Adds a pair, which is on disk when this returns. */
    public MemoryEntry add(String source, String target) throws IOException {
        return addAll(List.of(new TextPair(source, target)), Job.silent(1)).get(0);
    }

    /** Adds all the pairs or, if one is bad, none. Those that are blank on both sides are passed over. */
    public List<MemoryEntry> add(Pairs pairs, Job job) throws IOException {
        List<TextPair> filled = pairs.toList().stream()
                .filter(pair -> !pair.source().isBlank() || !pair.target().isBlank())
                .toList();
        return filled.isEmpty() ? List.of() : addAll(filled, job);
    }

    /** Removes the pairs with these {@linkplain MemoryEntry#number numbers}: all or, if one is not there, none. */
    public List<MemoryEntry> remove(List<Integer> numbers) throws IOException {
        return remove(numbers, false);
    }

    /**
     * Removes pairs as {@link #remove(List)} does, and takes the text of all removed pairs off the disk. A pair that
     * was removed before may be named again, and is not in the result.
     */
    public List<MemoryEntry> erase(List<Integer> numbers) throws IOException {
        return remove(numbers, true);
    }

    /** Every copy of a pair or, with no target, every pair with this source; newest first. */
    public List<MemoryEntry> find(String source, @Nullable String target) throws IOException {
        refresh();
        List<String> words = examples.sourceWords(source);
        return (words.isEmpty() ? List.<Integer>of() : memory.wholeMatches(words, memory.end() + 1))
                .stream()
                        .flatMap(index -> entry(index).stream())
                        .filter(entry ->
                                ExampleFactory.normalized(entry.source()).equals(ExampleFactory.normalized(source)))
                        .filter(entry -> target == null
                                || ExampleFactory.normalized(entry.target()).equals(ExampleFactory.normalized(target)))
                        .toList();
    }

    /** The pairs most like a sentence, best first and then newest. */
    public List<Match> fuzzy(String sentence, int leastPercent, int limit) throws IOException {
        refresh();
        List<String> words = examples.sourceWords(sentence);
        List<Match> matches = new ArrayList<>();
        if (!words.isEmpty()) {
            for (FuzzyMatch match : memory.similar(words, leastPercent / 100.0, limit)) {
                int percent = (int) (100 * match.similarity() + 1e-9);
                entry(match.example()).ifPresent(entry -> matches.add(new Match(percent, entry)));
            }
        }
        return matches;
    }

    /** The newest pairs whose source side holds a phrase. */
    public List<Citation> concordance(String phrase, int limit) throws IOException {
        refresh();
        return new ConcordanceSearch(memory, examples).of(phrase, limit);
    }

    /** A word aligner for raw text, which uses the same models as adding a pair does. */
    public SpanLinker linker() {
        return new SpanLinker(examples);
    }

    /** All pairs, or only the added ones, oldest first. */
    public Pairs pairs(boolean onlyAdded) {
        return action -> {
            refresh();
            int end = memory.end();
            for (int index = onlyAdded ? memory.trained() : 0; index < end; index++) {
                Optional<Example> example = memory.example(index);
                if (example.isPresent()) {
                    action.accept(
                            new TextPair(example.get().source(), example.get().target(), "pair", index + 1));
                }
            }
        };
    }

    /** The pairs that could be removed, oldest first. */
    public List<Redundant> redundant(Job job) throws IOException {
        refresh();
        return new RedundancyPruner(memory, examples.targetLanguage()).find(job);
    }

    /**
     * The stored translation of a line, if a pair's source matches the whole line.
     *
     * @param numbers how the output writes a number of the line that takes the place of one in the pair
     */
    public Optional<Translation> wholeMatch(
            String line, WholeMatches which, boolean explain, UnaryOperator<String> numbers) throws IOException {
        refresh();
        boolean none = which == WholeMatches.NONE || (which == WholeMatches.ADDED && memory.end() == memory.trained());
        return none ? Optional.empty() : new WholeMatchLookup(memory, examples, line, numbers).best(which, explain);
    }

    /** Whether a translation is one that {@link #wholeMatch} gave. */
    public static boolean isWholeMatch(Translation translation) {
        return translation.parts().size() == 1
                && translation.parts().get(0).engine().equals(WholeMatchLookup.ENGINE);
    }

    /** Takes in what other processes have written, unless the folder is now another model's. */
    public void refresh() throws IOException {
        if (!guard.wasReplaced()) {
            memory.refresh();
        }
    }

    /** A number that changes with every addition and removal, by any process. */
    public long version() throws IOException {
        return guard.wasReplaced() ? -1 : memory.refresh();
    }

    RemovedPairs removals() {
        return removals;
    }

    private List<MemoryEntry> remove(List<Integer> numbers, boolean erase) throws IOException {
        refresh();
        List<Integer> indexes = numbers.stream()
                .distinct()
                .map(number -> number - 1)
                .filter(index -> !(erase && wasRemoved(index)))
                .toList();
        List<Example> toRemove = indexes.stream().map(this::require).toList();
        if (toRemove.isEmpty() && !erase) {
            return List.of();
        }
        guard.requireNotReplaced();
        removals.record(toRemove);
        if (erase) {
            memory.erase(indexes);
        } else {
            memory.remove(indexes);
        }
        guard.requireNotReplaced();
        return entries(indexes::get, toRemove);
    }

    private boolean wasRemoved(int index) {
        return index >= 0 && index < memory.end() && memory.example(index).isEmpty();
    }

    private List<MemoryEntry> addAll(List<TextPair> pairs, Job job) throws IOException {
        guard.requireNotReplaced();
        List<Example> added = examples.of(pairs, job);
        guard.requireNotReplaced();
        int first = memory.add(added);
        guard.requireNotReplaced();
        return entries(each -> first + each, added);
    }

    private List<MemoryEntry> entries(IntUnaryOperator indexes, List<Example> pairs) {
        return IntStream.range(0, pairs.size())
                .mapToObj(each -> MemoryEntry.of(memory, indexes.applyAsInt(each), pairs.get(each)))
                .toList();
    }

    private Optional<MemoryEntry> entry(int index) {
        return memory.example(index).map(example -> MemoryEntry.of(memory, index, example));
    }

    private Example require(int index) {
        return (index >= 0 && index < memory.end() ? memory.example(index) : Optional.<Example>empty())
                .orElseThrow(() -> new BadInputException("the memory has no pair " + (index + 1)
                        + ", so nothing was removed; 'bravo memory search' shows the numbers"));
    }
}

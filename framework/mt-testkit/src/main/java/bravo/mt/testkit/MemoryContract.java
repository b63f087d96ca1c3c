package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Chunk;
import bravo.mt.api.memory.FuzzyMatch;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link MemoryStore} and its {@link Memory}: searches find what brute force finds, changes are on disk when
 * they return, and no number is given twice. The examples hold no numbers, dates or other members of usual classes.
 */
public abstract class MemoryContract extends TrainerContract<MemoryStore, Memory> {
    /** For a subclass, which JUnit makes. */
    protected MemoryContract() {
        super(MemoryStore.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        List<TextPair> text = IntStream.range(0, corpus.size())
                .mapToObj(pair -> new TextPair(
                        String.join(" ", corpus.source().words(pair)),
                        String.join(" ", corpus.target().words(pair))))
                .toList();
        // In languages that nobody has named, no word of the toy grammar belongs to a class.
        plugin().create(LanguagePair.of(null, null), Pairs.of(text), corpus, folder, job);
    }

    @Override
    final Memory load(Path folder) throws IOException {
        return plugin().open(folder);
    }

    @Override
    final RecordedAnswers ask(Memory memory) {
        RecordedAnswers answers =
                new RecordedAnswers().add("trained()", memory.trained()).add("end()", memory.end());
        for (int number = Math.max(0, memory.end() - 10); number < memory.end(); number++) {
            answers.add("example(" + number + ")", memory.example(number));
        }
        for (List<String> input : ToyGrammar.inputs()) {
            // Two places in one example are equally new, so only the examples are compared.
            answers.add(
                    "chunks() of " + input,
                    memory.chunks(input, 2, 3).stream()
                            .map(chunk -> chunk.from() + ".." + chunk.to() + " in "
                                    + chunk.occurrences().stream()
                                            .map(Chunk.Occurrence::example)
                                            .toList())
                            .sorted()
                            .toList());
            answers.add("wholeMatches() of " + input, memory.wholeMatches(input, 3));
            for (FuzzyMatch match : memory.similar(input, 0.55, 3)) {
                answers.add("similar() of " + input, "example " + match.example())
                        .add(match, match.similarity());
            }
        }
        return answers;
    }

    @Test
    void searchesFindWhatBruteForceFinds() throws IOException {
        requireLike(new ListMemory(Samples.corpus()), trained(), "a new memory");
    }

    @Test
    void changesCountAtOnceAndAreOnDisk() throws IOException {
        for (Corpus corpus : List.of(Samples.corpus(), ToyGrammar.corpus(0))) {
            Path folder = stored(corpus, 1);
            Memory memory = load(folder);
            Memory other = load(folder);
            Memory expected = new ListMemory(corpus);
            long before = other.refresh();
            for (Memory each : List.of(expected, memory)) {
                int first = each.add(ListMemory.additions());
                require(first == corpus.size(), "add() returns %d after %d pairs", first, corpus.size());
                each.remove(List.of(1, each.end() - 1));
            }
            requireLike(expected, memory, "a memory that was changed");
            requireLike(expected, load(folder), "a memory that was changed and opened again");
            require(other.refresh() > before, "refresh() does not grow when another has changed the folder");
            requireLike(expected, other, "a memory that another has changed, after refresh(),");
            memory.merge();
            expected.add(ListMemory.additions());
            memory.add(ListMemory.additions());
            requireLike(expected, load(folder), "a memory that was merged and added to");
        }
    }

    private void requireLike(Memory expected, Memory memory, String which) {
        ask(expected)
                .requireSame(ask(memory), RecordedAnswers.ROUNDING, "brute force and " + which + " answer differently");
    }
}

package bravo.mt.api.memory;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A translation memory: the pairs that a model was trained on and those added since, numbered from 0 in order of age. A
 * number is never given twice. Safe for many threads, and for many processes on one folder.
 */
public interface Memory {
    /** The number that the first added pair has, or will have; those below are the training pairs. */
    int trained();

    /** The number that the next pair will have. */
    int end();

    /** The example with a number below {@link #end}, unless it was removed. */
    Optional<Example> example(int number);

    /** Every run of input words that the source side holds, with its last {@code limit} occurrences. */
    List<Chunk> chunks(List<String> input, int shortest, int limit);

    /**
     * The last {@code limit} examples whose source side equals the input, newest first. A word also matches any other
     * of its equivalence class.
     */
    List<Integer> wholeMatches(List<String> input, int limit);

    /** The {@code limit} examples most like the input, of at least some similarity: best first, and then newest. */
    List<FuzzyMatch> similar(List<String> input, double least, int limit);

    /** The translations, usual one first, of a source word that belongs to an equivalence class; none for any other. */
    List<List<String>> counterparts(String word);

    /** Adds all the examples or none, and returns the number of the first. They are on disk when it returns. */
    int add(List<Example> examples) throws IOException;

    /** Removes all the examples or none. That is on disk when it returns. */
    void remove(List<Integer> numbers) throws IOException;

    /** Compacts the store now instead of later, which erases the text of removed examples from the disk. */
    default void merge() throws IOException {}

    /** Removes the examples and then {@linkplain #merge merges}. A store should do both or, if it fails, neither. */
    default void erase(List<Integer> numbers) throws IOException {
        remove(numbers);
        merge();
    }

    /** Warnings to show when the memory is opened, about files that may be damaged. */
    default List<String> warnings() {
        return List.of();
    }

    /** Takes in what other processes have written, and returns a count that grows with every addition and removal. */
    long refresh() throws IOException;
}

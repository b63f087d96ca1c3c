package bravo.mt.translator.check;

import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Vocabulary;
import java.util.List;

/**
 * What a model's training text says of a word. Added pairs are left out, or confirming a faulty translation would
 * clear it.
 *
 * @param targetWords those of the language model
 */
record TrainingWords(Vocabulary targetWords, Memory pairs) {
    private static final int SAMPLE_PAIRS = 30;

    boolean isTargetWord(String word) {
        return targetWords.id(word) != Vocabulary.UNKNOWN;
    }

    /** Whether at least {@code least} pairs have the word in their source, and none of a sample in its target too. */
    boolean isAlwaysTranslated(String word, int least) {
        List<Example> examples = pairs.chunks(List.of(word), 1, SAMPLE_PAIRS).stream()
                .flatMap(chunk -> chunk.occurrences().stream())
                .flatMap(occurrence -> pairs.example(occurrence.example()).stream())
                .filter(example -> example.sourceWords().contains(word))
                .toList();
        return examples.size() >= least
                && examples.stream()
                        .noneMatch(
                                example -> PlainWords.folded(example.target()).contains(PlainWords.lowerCase(word)));
    }
}

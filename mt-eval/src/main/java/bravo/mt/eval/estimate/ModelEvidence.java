package bravo.mt.eval.estimate;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Tokenizer;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** What a translator's language model and lexicon say of a sentence, with no reference. Safe for many threads. */
final class ModelEvidence {
    /** Less probable translations count as none. */
    private static final double LEAST_PROBABILITY = 1e-3;

    private final Tokenizer sourceTokenizer;
    private final Tokenizer targetTokenizer;
    private final LanguageModel model;
    private final AlignmentModel lexicon;
    private final Map<String, Map<String, Double>> translations = new ConcurrentHashMap<>();

    ModelEvidence(Knowledge.Models models) throws IOException {
        sourceTokenizer = models.sourceTokenizer();
        targetTokenizer = models.targetTokenizer();
        model = models.languageModel();
        lexicon = models.alignmentModel();
    }

    /** The mean of ln Pr(word | history) / Pr(word), in which a rare word is no worse than a common one. */
    double fluency(String sentence) {
        int[] words = model.vocabulary().ids(targetTokenizer.tokenize(sentence));
        int[] state = new int[model.stateSize()];
        double gain = model.score(words);
        for (int word : words) {
            model.startAnywhere(state, 0);
            gain -= model.advance(state, 0, word);
        }
        model.startAnywhere(state, 0);
        return (gain - model.end(state, 0)) / (words.length + 1);
    }

    /** The mean over the source words f of ln max Pr(f | e), where e is a word of the sentence. A copied word has 1. */
    double adequacy(String source, String sentence) {
        List<String> sourceWords = sourceTokenizer.tokenize(source);
        Map<String, Double> best = new HashMap<>();
        sourceWords.forEach(word -> best.put(word, LEAST_PROBABILITY));
        for (String word : new HashSet<>(targetTokenizer.tokenize(sentence))) {
            best.replace(word, 1.0);
            translations
                    .computeIfAbsent(word, this::lookUp)
                    .forEach((sourceWord, probability) ->
                            best.computeIfPresent(sourceWord, (unused, known) -> Math.max(known, probability)));
        }
        return sourceWords.stream()
                .mapToDouble(word -> Math.log(best.getOrDefault(word, LEAST_PROBABILITY)))
                .average()
                .orElse(0);
    }

    private Map<String, Double> lookUp(String word) {
        return lexicon.lexicon(word).map(LexiconEntry::translations).orElse(Map.of()).entrySet().stream()
                .filter(translation -> translation.getValue() > LEAST_PROBABILITY)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}

package bravo.mt.translator.model;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Verbatim;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.shield.MaskedSentence;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.search.ChartTranslator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the words that the search sees in the place of placeholders and code. Safe for many threads. */
final class StandInWords {
    /** A placeholder for a number, in printf or in an ICU message, or by its name. */
    private static final Pattern NUMERIC = Pattern.compile(
            "#|%[-+#0-9$.,'lhzj]*[diuf]|%\\(\\w+\\)[0-9.]*[df]|\\W+(?:n|num(?:ber)?|count)\\W*|\\{\\w+, ?number.*");

    private static final Pattern NAME = Pattern.compile("\\p{Lu}\\p{Ll}{2,}");
    private static final int NAMES_TRIED = 10;

    private final LanguageModel model;
    private final ChartTranslator search;
    private final TranslationMemory trained;

    /** The commonest name, or an empty string if there is none; null until it is needed. */
    private volatile @Nullable String name;

    /** Takes the target's language model, the search, and the training pairs. */
    StandInWords(LanguageModel model, ChartTranslator search, TranslationMemory trained) {
        this.model = model;
        this.search = search;
        this.trained = trained;
    }

    /** The stand-in of each mask among a sentence's words. */
    Map<String, String> of(MaskedSentence sentence, List<String> words) {
        Map<String, String> standIns = new HashMap<>();
        String before = "";
        for (String word : words) {
            String literal = sentence.literalOf(word);
            if (literal != null) {
                standIns.put(word, standIn(literal, before).orElse(word));
            }
            before = word;
        }
        return standIns;
    }

    /**
     * The literal itself if the model knows it; else a placeholder that it knows, a number, or a name. Where the
     * training pairs never have the name after the word before, as in "open Tom", an unknown word does better.
     */
    private Optional<String> standIn(String literal, String before) {
        if (Verbatim.isNumber(literal) && Verbatim.is(literal) && literal.indexOf(' ') < 0) {
            return Optional.of(literal);
        }
        Stream<String> usual = NUMERIC.matcher(literal).matches() ? Stream.of("%d", "10", "3") : Stream.of("%s");
        return Stream.concat(Stream.of(literal).filter(Verbatim::is), usual)
                .filter(word -> model.vocabulary().id(word) != Vocabulary.UNKNOWN)
                .findFirst()
                .or(() -> Optional.of(name())
                        .filter(found -> !found.isEmpty() && occurs((before + " " + found).strip())));
    }

    /** Whether the source of some training pair has a phrase. */
    boolean occurs(String phrase) {
        try {
            return !trained.concordance(phrase, 1).isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether both languages have a word, and the search translates it as itself. */
    private boolean isCopied(String word) {
        return occurs(word)
                && search.translate(List.of(word), 1, false, Object::toString)
                        .get(0)
                        .words()
                        .equals(List.of(word));
    }

    private String name() {
        String known = name;
        if (known == null) {
            Vocabulary words = model.vocabulary();
            known = IntStream.range(1, words.size())
                    .filter(id -> NAME.matcher(words.word(id)).matches())
                    .mapToObj(id -> Map.entry(words.word(id), -logProbability(id)))
                    .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                    .limit(NAMES_TRIED)
                    .map(Map.Entry::getKey)
                    .filter(this::isCopied)
                    .findFirst()
                    .orElse("");
            name = known;
        }
        return known;
    }

    /** At the start of a sentence, where names of people are commoner than those of languages and days. */
    private double logProbability(int word) {
        int[] state = new int[model.stateSize()];
        model.start(state, 0);
        return model.advance(state, 0, word);
    }
}

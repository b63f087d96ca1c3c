package bravo.mt.phrase.engine;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.text.Verbatim;
import bravo.mt.phrase.table.Orientation;
import bravo.mt.phrase.table.PhraseFeatures;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTable;
import bravo.mt.phrase.table.PhraseTableEntry;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Applies the table limit: chooses the best translations of a source phrase, and caches recent choices. Safe for many
 * threads.
 */
final class TargetPhraseCache {
    private static final int CACHE_SLOTS = 1 << 14;

    /** Makes up for what each word costs in the language model, as the weight of the output's length does. */
    private static final double WORD_BONUS = 1.5;

    private final PhraseTable table;
    private final PhraseFeatures phraseFeatures;
    private final LanguageModel languageModel;
    private final int limit;
    /** The features' initial weights, so that tuning does not change which translations are chosen. */
    private final double[] weights;

    private final AtomicReferenceArray<@Nullable Word> words;
    /** A direct-mapped cache. An entry depends on its source phrase alone, so races between threads are harmless. */
    private final AtomicReferenceArray<@Nullable Shortlist> cache = new AtomicReferenceArray<>(CACHE_SLOTS);

    private record Word(String spelling, int languageModelId, boolean verbatim) {}

    private record Shortlist(long node, List<TargetPhrase> phrases) {}

    private record Ranked(PhrasePair pair, float[] scores, double estimate) {}

    TargetPhraseCache(PhraseTable table, PhraseFeatures phraseFeatures, LanguageModel languageModel, int limit) {
        this.table = table;
        this.phraseFeatures = phraseFeatures;
        this.languageModel = languageModel;
        this.limit = limit;
        weights =
                phraseFeatures.features().stream().mapToDouble(Feature::weight).toArray();
        words = new AtomicReferenceArray<>(table.target().size());
    }

    /** The best translations, best first, of the source phrase with this node and these words. */
    List<TargetPhrase> of(long node, List<String> source) {
        int slot = (int) HashCommon.mix(node) & (CACHE_SLOTS - 1);
        Shortlist known = cache.get(slot);
        if (known == null || known.node() != node) {
            known = new Shortlist(node, choose(table.translations(node), source));
            cache.set(slot, known);
        }
        return known.phrases();
    }

    /** Ranks the pairs by their ids, and spells only as many as it takes to fill the list. */
    private List<TargetPhrase> choose(PhraseTableEntry translations, List<String> source) {
        Ranked[] ranked = new Ranked[translations.pairs().size()];
        int[] state = new int[languageModel.stateSize()];
        for (int i = 0; i < ranked.length; i++) {
            PhrasePair pair = translations.pairs().get(i);
            float[] scores = phraseFeatures.scores(translations, source.size(), pair);
            ranked[i] = new Ranked(pair, scores, estimate(pair, scores, state));
        }
        Arrays.sort(ranked, (a, b) -> Double.compare(b.estimate(), a.estimate()));
        List<String> verbatim = verbatimAmong(source);
        List<TargetPhrase> phrases = new ArrayList<>();
        for (int i = 0; i < ranked.length && phrases.size() < limit; i++) {
            PhrasePair pair = ranked[i].pair();
            List<String> target = spell(pair.target());
            if (hasVerbatim(pair.target()) ? verbatimAmong(target).equals(verbatim) : verbatim.isEmpty()) {
                float[] orientations = phraseFeatures.orientations(translations, pair);
                int previous = LexicalizedReordering.pack(orientations, 0);
                int next = LexicalizedReordering.pack(orientations, Orientation.COUNT);
                phrases.add(new TargetPhrase(target, pair.linkList(), ranked[i].scores(), previous, next, false));
            }
        }
        return phrases;
    }

    private double estimate(PhrasePair pair, float[] scores, int[] state) {
        double sum = 0;
        for (int i = 0; i < scores.length; i++) {
            sum += scores[i] * weights[i];
        }
        languageModel.startAnywhere(state, 0);
        for (int id : pair.target()) {
            sum += WORD_BONUS + languageModel.advance(state, 0, word(id).languageModelId());
        }
        return sum;
    }

    private List<String> spell(int[] ids) {
        String[] spellings = new String[ids.length];
        for (int i = 0; i < ids.length; i++) {
            spellings[i] = word(ids[i]).spelling();
        }
        return List.of(spellings);
    }

    private boolean hasVerbatim(int[] ids) {
        for (int id : ids) {
            if (word(id).verbatim()) {
                return true;
            }
        }
        return false;
    }

    /** The words among some that must come through unchanged, sorted. */
    private static List<String> verbatimAmong(List<String> words) {
        List<String> found = new ArrayList<>();
        for (String word : words) {
            if (Verbatim.is(word)) {
                found.add(word);
            }
        }
        Collections.sort(found);
        return found;
    }

    private Word word(int id) {
        Word word = words.get(id);
        if (word == null) {
            String spelling = table.target().word(id);
            word = new Word(spelling, languageModel.vocabulary().id(spelling), Verbatim.is(spelling));
            words.set(id, word);
        }
        return word;
    }
}

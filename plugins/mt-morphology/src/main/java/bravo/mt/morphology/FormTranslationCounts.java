package bravo.mt.morphology;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Counts what each source word is linked to, whatever its case. */
final class FormTranslationCounts {
    private static final int MAX_SENSES = 6;

    /** About this share of a target word's occurrences may be linked to a given source word by accident. */
    private static final double ACCIDENTAL_LINK_SHARE = 0.005;

    private final Vocabulary target;
    private final int[] groups;
    private final int[] targetCounts;
    private final Map<String, Tally> tallies = new HashMap<>();

    /**
     * The tally of each {@linkplain WordTranslationSampler#groups group} of source ids; null for one that the corpus
     * lacks.
     */
    private final @Nullable Tally[] byGroup;

    private static final class Tally {
        private final Map<IntList, Integer> translations = new LinkedHashMap<>();
        private int count;
        private int capitals;
        private int sampled;
    }

    /** Starts with no translations, from each side's vocabulary and word frequencies. */
    FormTranslationCounts(Vocabulary source, int[] counts, Vocabulary target, int[] targetCounts) {
        this.target = target;
        this.targetCounts = targetCounts;
        groups = WordTranslationSampler.groups(source);
        byGroup = new Tally[counts.length];
        for (int id = 1; id < counts.length; id++) {
            String word = source.word(id);
            if (counts[id] > 0 && NormalizedWord.isWord(word)) {
                Tally tally = tallies.computeIfAbsent(word.toLowerCase(Locale.ROOT), absent -> new Tally());
                tally.count += counts[id];
                tally.capitals += NormalizedWord.hasCapital(word) ? counts[id] : 0;
                byGroup[groups[id]] = tally;
            }
        }
    }

    int[] groups() {
        return groups;
    }

    /** Counts an occurrence from the {@link WordTranslationSampler}. */
    void add(int group, IntList translation) {
        Tally tally = Objects.requireNonNull(byGroup[group]);
        tally.sampled++;
        if (!translation.isEmpty()) {
            tally.translations.merge(translation, 1, Integer::sum);
        }
    }

    /** The words, in the order of their keys. */
    List<KnownForm> forms() {
        return tallies.entrySet().stream()
                .map(each ->
                        new KnownForm(NormalizedWord.of(each.getKey()), each.getValue().count, senses(each.getValue())))
                .sorted(Comparator.comparing((KnownForm form) -> form.spelling().plain())
                        .thenComparing(KnownForm::word))
                .toList();
    }

    /** Whether most words with a capital have translations without one, as German nouns do. */
    boolean capitalizesNouns() {
        int balance = 0;
        for (Tally tally : tallies.values()) {
            if (tally.capitals * 2 > tally.count) {
                balance += senses(tally).stream()
                        .limit(1)
                        .mapToInt(sense -> NormalizedWord.hasCapital(sense.text()) ? -1 : 1)
                        .sum();
            }
        }
        return balance > 0;
    }

    /** The target words, each with its count. */
    Map<String, List<String>> targetWords() {
        Map<String, List<String>> words = new HashMap<>();
        for (int id = 1; id < targetCounts.length; id++) {
            words.put(target.word(id), List.of(String.valueOf(targetCounts[id])));
        }
        return words;
    }

    private List<KnownForm.Sense> senses(Tally tally) {
        return tally.translations.entrySet().stream()
                .sorted(Map.Entry.<IntList, Integer>comparingByValue().reversed())
                .map(each -> sense(each.getKey(), (double) each.getValue() / tally.sampled, tally.count))
                .filter(sense -> NormalizedWord.isWord(sense.headWord()))
                .limit(MAX_SENSES)
                .toList();
    }

    private KnownForm.Sense sense(IntList ids, double probability, int count) {
        int head = 0;
        for (int i = 1; i < ids.size(); i++) {
            if (targetCounts[ids.getInt(i)] < targetCounts[ids.getInt(head)]) {
                head = i;
            }
        }
        List<String> words = ids.intStream().mapToObj(target::word).toList();
        double links = probability * count;
        return new KnownForm.Sense(
                words, head, probability, links / (links + ACCIDENTAL_LINK_SHARE * targetCounts[ids.getInt(head)]));
    }
}

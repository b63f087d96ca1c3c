package bravo.mt.phrase.engine;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.MosesTables;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Verbatim;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.moses.MosesTableExport;
import bravo.mt.phrase.table.PhraseFeatures;
import bravo.mt.phrase.table.PhraseTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Proposes the translations that a table has for each span of the input. */
public final class PhraseEngine implements Engine, MosesTables {
    private final PhraseTable table;
    private final PhraseFeatures phraseFeatures;
    private final TargetPhraseCache shortlists;
    private final boolean hierarchical;

    /**
     * Makes an engine of a table.
     *
     * @param limit the most options for a span
     * @param hierarchical whether an option is oriented to the block before it, or to the last option alone
     */
    public PhraseEngine(
            PhraseTable table,
            PhraseFeatures phraseFeatures,
            LanguageModel languageModel,
            int limit,
            boolean hierarchical) {
        this.table = table;
        this.phraseFeatures = phraseFeatures;
        this.hierarchical = hierarchical;
        shortlists = new TargetPhraseCache(table, phraseFeatures, languageModel, limit);
    }

    @Override
    public List<Feature> features() {
        List<Feature> features = new ArrayList<>(PhraseScoring.FEATURES);
        features.addAll(phraseFeatures.features());
        features.addAll(phraseFeatures.reorders() ? LexicalizedReordering.FEATURES : List.of());
        return features;
    }

    @Override
    public List<Option> propose(List<String> input) {
        List<String> words = input.stream().map(this::knownForm).toList();
        int[] ids = table.source().ids(words);
        List<Option> options = new ArrayList<>();
        for (int start = 0; start < ids.length; start++) {
            long node = table.root(ids[start]);
            List<TargetPhrase> alone = alone(input.get(start), words.get(start), node);
            add(alone, start, start + 1, options);
            for (int end = start + 1; end < ids.length && node != PhraseTable.ABSENT; end++) {
                node = table.child(node, ids[end]);
                add(phrases(node, words.subList(start, end + 1)), start, end + 1, options);
            }
        }
        return options;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int firstFeature =
                PhraseScoring.FEATURES.size() + phraseFeatures.features().size();
        return new PhraseScoring(
                this, phraseFeatures, new LexicalizedReordering(firstFeature, hierarchical, input.size()), options);
    }

    @Override
    public void writePhrases(Consumer<String> lines) {
        new MosesTableExport(table, phraseFeatures).writePhrases(lines);
    }

    @Override
    public void writeReordering(Consumer<String> lines) {
        new MosesTableExport(table, phraseFeatures).writeReordering(lines);
    }

    /** The word, or its lower case if the table has only that. */
    private String knownForm(String word) {
        return table.source().id(word) != Vocabulary.UNKNOWN ? word : lowerCase(word);
    }

    /** The options of a word by itself, of which there is always one. */
    private List<TargetPhrase> alone(String word, String knownForm, long node) {
        List<TargetPhrase> phrases = phrases(node, List.of(knownForm));
        if (phrases.isEmpty()) {
            String lower = lowerCase(word);
            phrases = phrases(table.root(table.source().id(lower)), List.of(lower));
        }
        return phrases.isEmpty() ? List.of(TargetPhrase.copy(word)) : phrases;
    }

    private static String lowerCase(String word) {
        return Verbatim.is(word) ? word : word.toLowerCase(Locale.ROOT);
    }

    private List<TargetPhrase> phrases(long node, List<String> source) {
        return node == PhraseTable.ABSENT ? List.of() : shortlists.of(node, source);
    }

    private void add(List<TargetPhrase> phrases, int start, int end, List<Option> options) {
        int[] positions = new int[end - start];
        Arrays.setAll(positions, i -> start + i);
        for (TargetPhrase phrase : phrases) {
            options.add(new PhraseOption(this, positions, phrase));
        }
    }
}

package bravo.mt.ibm.model;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.table.TranslationTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A trained model of the IBM family: one direction, and a translation table that the next model may start from. */
public interface IbmModel extends AlignmentModel {
    Vocabulary sourceVocabulary();

    Vocabulary targetVocabulary();

    TranslationTable translations();

    /** Whether the model gives links for sentences of these lengths. */
    boolean admits(int sourceLength, int targetLength);

    /** The best alignment of a pair that the model admits, as in {@link bravo.mt.ibm.model3.ScoredAlignment}. */
    int[] producers(List<String> source, List<String> target);

    /** The posterior probability of each link of a pair that the model admits, as in {@link IndexedSentencePair}. */
    double[] posteriors(List<String> source, List<String> target);

    /** Pr(fertility | target word), most probable first. */
    Map<Integer, Double> fertilities(int target);

    /** Whether the tables are indexed by the ids of a corpus. */
    default boolean sharesIdsWith(Corpus corpus) {
        return sourceVocabulary().equals(corpus.source().vocabulary())
                && targetVocabulary().equals(corpus.target().vocabulary())
                && translations().nullWord() == targetVocabulary().size();
    }

    /** Looks two sentences up in the translation table. */
    default IndexedSentencePair pair(List<String> source, List<String> target) {
        return new IndexedSentencePair(
                translations(),
                sourceVocabulary().ids(source),
                targetVocabulary().ids(target));
    }

    @Override
    default List<Link> align(List<String> source, List<String> target) {
        return admits(source.size(), target.size()) ? LinkConversions.of(producers(source, target)) : List.of();
    }

    @Override
    default LinkProbabilities probabilities(List<String> source, List<String> target) {
        return admits(source.size(), target.size())
                ? LinkConversions.probabilities(posteriors(source, target), source.size(), target.size())
                : LinkProbabilities.certain(source.size(), target.size(), List.of());
    }

    @Override
    default Optional<LexiconEntry> lexicon(String targetWord) {
        int target = targetVocabulary().id(targetWord);
        Map<String, Double> translations = new LinkedHashMap<>();
        for (TranslationTable.Entry entry : translations().translations(target)) {
            // The unknown word is shown as <unk>, which a text may also hold as a word.
            translations.merge(sourceVocabulary().word(entry.word()), entry.probability(), Double::sum);
        }
        return target == Vocabulary.UNKNOWN || translations.isEmpty()
                ? Optional.empty()
                : Optional.of(new LexiconEntry(translations, fertilities(target)));
    }
}

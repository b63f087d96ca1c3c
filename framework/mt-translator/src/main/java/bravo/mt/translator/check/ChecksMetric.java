package bravo.mt.translator.check;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.shield.protect.ProtectedText;
import bravo.mt.translator.glossary.UserGlossary;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.StoredKnowledge;
import bravo.mt.words.Language;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** {@link TranslationChecks} as a metric. */
@Plugin(
        name = "checks",
        description = "The percentage of sentences that keep their source's numbers, tags, placeholders and terms,"
                + " and have no untranslated word")
public record ChecksMetric(
        @Setting("Files of TSV, CSV or TBX whose translations must be used, besides the model's")
        List<InputFile> glossary,

        @Setting("The source's language, if there is no model; by default a guess among en, fr, es and de") @Nullable
        String sourceLanguage)
        implements Metric {
    public ChecksMetric() {
        this(List.of(), null);
    }

    @Override
    public double[][] statistics(List<Segment> segments) throws IOException {
        return informedBy(new Knowledge(LanguagePair.of(null, null), Optional.empty()))
                .statistics(segments);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return FindingCounts.scoresOf(sum);
    }

    @Override
    public boolean needsReferences() {
        return false;
    }

    @Override
    public Metric informedBy(Knowledge knowledge) throws IOException {
        if (knowledge.models().orElse(null) instanceof StoredKnowledge stored) {
            TranslationChecks checks =
                    TranslationChecks.of(new Model(stored.folder(), stored.settings()).withGlossaries(glossary));
            return new FindingCounts(segment -> checks);
        }
        LanguagePair given = new LanguagePair(
                sourceLanguage == null ? knowledge.languages().source() : sourceLanguage,
                knowledge.languages().target());
        PlainWords words = new PlainWords();
        UserGlossary terms = UserGlossary.empty().with(glossary, given, words, words);
        List<Language> candidates = Language.listed();
        Map<LanguagePair, TranslationChecks> byLanguages = new ConcurrentHashMap<>();
        return new FindingCounts(segment -> byLanguages.computeIfAbsent(
                guess(given, segment, candidates),
                languages -> new TranslationChecks(
                        languages,
                        ProtectedText.standard(),
                        line -> terms.matches(words.tokenize(line)).list(),
                        null)));
    }

    /** Fills in the unknown languages. The target is never taken for the source's, however little is translated. */
    private static LanguagePair guess(LanguagePair given, Segment segment, List<Language> candidates) {
        String source = guess(given.source(), segment.source(), given.target(), candidates);
        String output = segment.hypothesis() + " " + String.join(" ", segment.references());
        return new LanguagePair(source, guess(given.target(), output, source, candidates));
    }

    private static String guess(String given, String text, String excluded, List<Language> candidates) {
        if (!given.equals(LanguagePair.UNKNOWN)) {
            return given;
        }
        List<Language> others = candidates.stream()
                .filter(each -> !each.code().equals(excluded))
                .toList();
        return Language.guess(PlainWords.folded(text), others)
                .map(Language::code)
                .orElse(given);
    }
}

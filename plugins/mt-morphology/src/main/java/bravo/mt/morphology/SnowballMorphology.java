package bravo.mt.morphology;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.words.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Relates the forms that have one Snowball stem. */
@Plugin(name = "snowball", description = "Relates word forms by their Snowball stems")
public record SnowballMorphology(
        @Setting(value = "A word seen at most so often borrows from its relatives", min = 0)
        int rare,

        @Setting("Whether an unseen word is split into known ones")
        boolean compounds)
        implements MorphologyTrainer {
    public SnowballMorphology() {
        this(2, true);
    }

    @Override
    public void train(String language, Corpus corpus, AlignmentModel alignment, Path folder, Job job)
            throws IOException {
        Language stemmer = new Language(language);
        if (!stemmer.hasStemmer()) {
            throw new BadInputException(
                    "Snowball has no stemmer for '" + language + "'; the morphology 'learned' works for any language");
        }
        FormTables.write(
                corpus,
                alignment,
                (forms, pairs, out) -> SortedTable.write(
                        forms.stream().map(KnownForm::word).collect(Collectors.groupingBy(stemmer::stem)), out),
                folder,
                job);
    }

    @Override
    public Morphology load(String language, Path folder) throws IOException {
        FormTables tables = FormTables.read(folder);
        Language stemmer = new Language(language);
        return new BorrowingMorphology(
                tables, List.of(word -> relatives(word, stemmer.stem(word.word()), tables)), rare, compounds);
    }

    private static List<RelatedForm> relatives(NormalizedWord word, String stem, FormTables tables) {
        return tables.relations().get(stem).stream()
                .filter(other -> !other.equals(word.word()))
                .flatMap(other -> tables.lexicon().find(NormalizedWord.of(other)).stream())
                .map(form -> new RelatedForm(form, closeness(word, form.spelling()), "stem " + stem))
                .toList();
    }

    /** Dice's coefficient of the common prefix, with 1 added above and below so that it is never 0. */
    private static double closeness(NormalizedWord one, NormalizedWord other) {
        return (2.0 * NormalizedWord.commonStart(one.plain(), other.plain()) + 1)
                / (one.plain().length() + other.plain().length() + 1);
    }
}

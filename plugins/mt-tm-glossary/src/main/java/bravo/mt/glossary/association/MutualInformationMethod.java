package bravo.mt.glossary.association;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.Corpus;
import java.util.List;
import java.util.function.Supplier;

/** Formulas 3.2 and 3.3. A list is in order of mutual information; its probabilities are those of the counts. */
@Plugin(name = "mutual-information", description = "Pairs of words that co-occur more often than by chance")
public record MutualInformationMethod(
        @Setting(value = "The most translations listed for a word", min = 1)
        int keep,

        @Setting(value = "The mutual information that a pair must exceed, in nats")
        double minInformation,

        @Setting(value = "The fewest sentence pairs in which two words must co-occur", min = 1)
        int minCount)
        implements GlossaryMethod {
    public MutualInformationMethod() {
        this(8, 0.25, 2);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        FractionalCounts counts = new FractionalCounts(corpus);
        return AssociationGlossary.of(
                corpus,
                word -> counts.mostInformative(word, minCount, keep).stream()
                        .filter(each -> each.information() > minInformation)
                        .toList());
    }
}

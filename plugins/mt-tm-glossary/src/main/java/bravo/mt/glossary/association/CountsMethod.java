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

/** Ranks translations by fractional counts (Brown et al. 1988, section 3). It puts <i>the</i> high on every list. */
@Plugin(name = "counts", description = "Fractional counts: any word of the other sentence may be the translation")
public record CountsMethod(
        @Setting(value = "The most translations listed for a word", min = 1)
        int keep) implements GlossaryMethod {
    public CountsMethod() {
        this(8);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        FractionalCounts counts = new FractionalCounts(corpus);
        return AssociationGlossary.of(corpus, word -> counts.commonest(word, keep));
    }
}

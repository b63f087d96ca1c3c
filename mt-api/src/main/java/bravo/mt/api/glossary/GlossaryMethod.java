package bravo.mt.api.glossary;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.util.List;
import java.util.function.Supplier;

/** Draws a bilingual glossary from a corpus. */
@Kind("glossary-method")
public interface GlossaryMethod {
    /**
     * The entries, in the order in which a person should see them.
     *
     * @param alignment gives a model trained on the corpus; it may take long, so only a method that needs it asks
     */
    List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job);
}

package bravo.mt.morphology;

import bravo.mt.api.forms.Relative;
import java.util.List;

/** A known form that is related to some word; see {@link Relative}. */
record RelatedForm(KnownForm form, double closeness, String reason) {
    /** Finds the known forms that are related to a word. It is what one morphology does differently from another. */
    interface Finder {
        /** Each at most once, in any order that is always the same, and without the word itself. */
        List<RelatedForm> of(NormalizedWord word);
    }

    Relative toRelative() {
        return new Relative(form.word(), closeness, form.count(), reason);
    }
}

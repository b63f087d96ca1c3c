package bravo.mt.api.search;

import java.util.List;

/** Some output words for some input positions. An engine's own implementation carries whatever it scores by. */
public interface Option {
    /** The input positions covered, ascending from 0: none, one or several, adjacent or not. Not to be changed. */
    int[] positions();

    /** The output words; none if the input words are left untranslated. */
    List<String> words();
}

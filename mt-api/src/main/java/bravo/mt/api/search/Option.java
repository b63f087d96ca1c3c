package bravo.mt.api.search;

import bravo.mt.api.align.Link;
import java.util.ArrayList;
import java.util.List;

/**
 * A translation option: some output words for some input positions. An engine's own implementation carries whatever it
 * scores by.
 */
public interface Option {
    /** The input positions covered, ascending from 0: none, one or several, adjacent or not. Not to be changed. */
    int[] positions();

    /** The output words; none if the input words are left untranslated. */
    List<String> words();

    /** Which words translate which, as indexes into {@link #positions} and {@link #words}. By default, all do. */
    default List<Link> links() {
        List<Link> links = new ArrayList<>();
        for (int source = 0; source < positions().length; source++) {
            for (int target = 0; target < words().size(); target++) {
                links.add(new Link(source, target));
            }
        }
        return links;
    }

    /** One line that tells a person why the engine proposes this, or nothing. Asked for only to explain. */
    default String note() {
        return "";
    }
}

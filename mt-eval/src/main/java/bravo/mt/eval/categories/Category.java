package bravo.mt.eval.categories;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The categories of Figure 8 from best to worst, and one for what nobody has judged. */
enum Category {
    EXACT,
    ALTERNATE,
    DIFFERENT,
    WRONG,
    UNGRAMMATICAL,
    UNJUDGED;

    /** The category of this name, in any case. */
    static Optional<Category> named(String name) {
        return Arrays.stream(values())
                .filter(category -> category.name().equalsIgnoreCase(name))
                .findFirst();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

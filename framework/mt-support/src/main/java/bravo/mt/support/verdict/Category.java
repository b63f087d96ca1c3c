package bravo.mt.support.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The categories of Brown et al. 1990, Figure 8, from best to worst, and one for what nobody has judged. */
public enum Category {
    EXACT,
    ALTERNATE,
    DIFFERENT,
    WRONG,
    UNGRAMMATICAL,
    UNJUDGED;

    /** The category of this name, in any case. */
    public static Optional<Category> named(String name) {
        return Arrays.stream(values())
                .filter(category -> category.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The five that a judge chooses from. */
    public static List<Category> choices() {
        return List.of(EXACT, ALTERNATE, DIFFERENT, WRONG, UNGRAMMATICAL);
    }

    /** Whether the paper counts this as a reasonable translation. */
    public boolean isReasonable() {
        return compareTo(DIFFERENT) <= 0;
    }

    /** Whether the paper has such an output corrected. */
    public boolean needsCorrection() {
        return compareTo(DIFFERENT) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

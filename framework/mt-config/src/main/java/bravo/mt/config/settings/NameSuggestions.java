package bravo.mt.config.settings;

import bravo.mt.config.plugin.SettingKey;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Suggests the valid name that is nearest to a mistyped one. */
public final class NameSuggestions {
    private NameSuggestions() {}

    /** A remedy for a wrong name: the nearest right one, and all of them. */
    public static String suggest(String wrong, Collection<String> names) {
        if (names.isEmpty()) {
            return "it takes none";
        }
        String plain = SettingKey.spell(wrong.substring(0, Math.min(wrong.length(), 100)));
        String nearest = Collections.min(names, Comparator.comparingDouble(name -> distance(plain, name)));
        return "did you mean '" + nearest + "'? The choices are " + String.join(", ", names);
    }

    /** Levenshtein's distance as a share of the longer name, so that short names are not near to everything. */
    private static double distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 0; i < one.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < other.length(); j++) {
                int replaced = diagonal + (one.charAt(i) == other.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replaced, Math.min(row[j], diagonal) + 1);
            }
        }
        return (double) row[other.length()] / Math.max(one.length(), other.length());
    }
}

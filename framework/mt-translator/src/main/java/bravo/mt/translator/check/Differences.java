package bravo.mt.translator.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The items that only one side of a pair has, or has more often. Their order does not count.
 *
 * @param missing those of the source
 * @param added those of the translation
 */
record Differences<T>(List<T> missing, List<T> added) {
    /** The most items that one is compared with, so that a long line takes linear time. */
    private static final int MAX_COMPARISONS = 25;

    /** Pairs off the items that have equal keys. */
    static <T> Differences<T> between(List<T> source, List<T> translation, Function<T, ?> key) {
        return new Differences<>(surplus(source, translation, key), surplus(translation, source, key));
    }

    /** What is left once each missing item is paired off with the first added one that it matches. */
    Differences<T> withoutMatches(BiPredicate<T, T> matches) {
        List<T> stillMissing = new ArrayList<>();
        List<T> stillAdded = new ArrayList<>(added);
        for (T item : missing) {
            stillAdded.stream()
                    .limit(MAX_COMPARISONS)
                    .filter(other -> matches.test(item, other))
                    .findFirst()
                    .ifPresentOrElse(stillAdded::remove, () -> stillMissing.add(item));
        }
        return new Differences<>(stillMissing, stillAdded);
    }

    /** A finding for each item, or a single one if one item has taken the place of another. */
    List<Finding> findings(Finding.Kind kind, Function<T, String> text) {
        String name = "the " + kind.name().toLowerCase(Locale.ROOT) + " '";
        if (missing.size() == 1 && added.size() == 1) {
            String was = text.apply(missing.get(0));
            String is = text.apply(added.get(0));
            String change =
                    was.equals(is) ? "' means something else in the target language" : "' has become '" + is + "'";
            return List.of(new Finding(kind, name + was + change));
        }
        return Stream.concat(
                        missing.stream().map(item -> name + text.apply(item) + "' is missing"),
                        added.stream().map(item -> name + text.apply(item) + "' is added"))
                .distinct()
                .map(message -> new Finding(kind, message))
                .toList();
    }

    private static <T> List<T> surplus(List<T> items, List<T> others, Function<T, ?> key) {
        Map<Object, Integer> unpaired = new HashMap<>();
        others.forEach(other -> unpaired.merge(key.apply(other), 1, Integer::sum));
        List<T> surplus = new ArrayList<>();
        for (T item : items) {
            if (unpaired.merge(key.apply(item), -1, Integer::sum) < 0) {
                surplus.add(item);
            }
        }
        return surplus;
    }
}

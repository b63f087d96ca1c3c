package bravo.mt.report.judge;

import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.Verdicts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What some verdicts would change in a store.
 *
 * @param added those on outputs that their judge has not judged yet
 * @param unchanged how many the store has already
 */
public record VerdictImport(List<Verdict> added, List<Replacement> replaced, int unchanged) {
    /** Two different verdicts of one judge on one output. */
    public record Replacement(Verdict stored, Verdict given) {
        /** The change in one line. */
        public String describe() {
            return stored.judge() + " on '" + stored.output() + "': " + describe(stored) + " -> " + describe(given);
        }

        private static String describe(Verdict verdict) {
            return verdict.category().label()
                    + (verdict.correction().isEmpty() ? "" : " '" + verdict.correction() + "'");
        }
    }

    public static VerdictImport of(List<Verdict> given, Verdicts store) {
        Map<List<String>, Verdict> stored = store.all().stream().collect(Collectors.toMap(Verdict::key, each -> each));
        List<Verdict> added = new ArrayList<>();
        List<Replacement> replaced = new ArrayList<>();
        List<Verdict> standing = new Verdicts(given).all();
        for (Verdict verdict : standing) {
            Verdict earlier = stored.get(verdict.key());
            if (earlier == null) {
                added.add(verdict);
            } else if (!earlier.equals(verdict)) {
                replaced.add(new Replacement(earlier, verdict));
            }
        }
        return new VerdictImport(added, replaced, standing.size() - added.size() - replaced.size());
    }

    /** The verdicts to write. */
    public List<Verdict> changes() {
        return Stream.concat(added.stream(), replaced.stream().map(Replacement::given))
                .toList();
    }
}

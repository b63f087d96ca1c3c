package bravo.mt.translator.glossary;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Tokenizer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** The term translations that a user has fixed, tokenized as one model does. Safe for many threads. */
public final class UserGlossary {
    /** The most words that a gap holds. */
    private static final int MAX_GAP = 5;

    private final Map<List<String>, UserTerm> bySource;
    private final NavigableMap<String, List<UserTerm>> byFirstRun = new TreeMap<>();
    private final List<String> warnings;

    private UserGlossary(Map<List<String>, UserTerm> bySource, List<String> warnings) {
        this.bySource = bySource;
        this.warnings = List.copyOf(warnings);
        bySource.forEach((keys, entry) -> byFirstRun
                .computeIfAbsent(keys.get(0), key -> new ArrayList<>())
                .add(entry));
    }

    /** No entries. */
    public static UserGlossary empty() {
        return new UserGlossary(Map.of(), List.of());
    }

    /** This glossary and some files of TSV, CSV or TBX. Where they differ, a later file wins. */
    public UserGlossary with(
            List<? extends InputFile> files, LanguagePair languages, Tokenizer source, Tokenizer target)
            throws IOException {
        Map<List<String>, UserTerm> all = new LinkedHashMap<>(bySource);
        List<String> allWarnings = new ArrayList<>(warnings);
        for (InputFile file : files) {
            UserGlossaryReader read = new UserGlossaryReader(file, languages, source, target);
            allWarnings.addAll(read.warnings());
            for (UserTerm entry : read.entries()) {
                UserTerm replaced = all.put(entry.keys(), entry);
                if (replaced != null && !replaced.targets().equals(entry.targets())) {
                    allWarnings.add(UserGlossaryReader.conflict(entry, replaced));
                }
            }
        }
        return new UserGlossary(all, allWarnings);
    }

    /** What the user should know of the files, a line each: conflicts, and rows that were left out. */
    public List<String> warnings() {
        return warnings;
    }

    /** The entries that stand in a sentence. */
    public TermMatches matches(List<String> input) {
        List<TermMatch> found = new ArrayList<>();
        List<String> words = bySource.isEmpty()
                ? List.of()
                : input.stream().map(TermKey::fold).toList();
        for (int start = 0; start < words.size(); start++) {
            String key = "";
            for (int end = start + 1; end <= words.size() && startsSomeRun(key); end++) {
                key = TermKey.join(key, words.get(end - 1));
                for (UserTerm entry : byFirstRun.getOrDefault(key, List.of())) {
                    complete(entry, new TermMatch.Run(start, end), words).ifPresent(found::add);
                }
            }
        }
        return new TermMatches(found);
    }

    private boolean startsSomeRun(String key) {
        String next = byFirstRun.ceilingKey(key);
        return next != null && next.startsWith(key);
    }

    private static Optional<TermMatch> complete(UserTerm entry, TermMatch.Run first, List<String> words) {
        List<TermMatch.Run> runs = new ArrayList<>(List.of(first));
        for (String key : entry.keys().subList(1, entry.keys().size())) {
            Optional<TermMatch.Run> next =
                    nearest(key, runs.get(runs.size() - 1).end(), words);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            runs.add(next.get());
        }
        return Optional.of(new TermMatch(entry, runs));
    }

    /** The first run with the key {@code wanted} after a gap of up to {@link #MAX_GAP} words within the clause. */
    private static Optional<TermMatch.Run> nearest(String wanted, int from, List<String> words) {
        for (int start = from; start <= from + MAX_GAP && start < words.size(); start++) {
            String key = "";
            for (int end = start + 1; end <= words.size() && wanted.startsWith(key); end++) {
                key = TermKey.join(key, words.get(end - 1));
                if (key.equals(wanted)) {
                    return Optional.of(new TermMatch.Run(start, end));
                }
            }
            if (words.get(start).matches("[.,;:!?]+")) {
                break;
            }
        }
        return Optional.empty();
    }
}

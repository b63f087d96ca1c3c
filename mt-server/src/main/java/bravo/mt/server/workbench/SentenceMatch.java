package bravo.mt.server.workbench;

import bravo.mt.translator.document.Document;
import bravo.mt.translator.document.DownloadCheck;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Matches a draft's sentences with those that its file has now. They differ if the draft was begun with a version of
 * Bravo that read the file otherwise, and so missed a header, say, or took in a locked segment.
 */
final class SentenceMatch {
    private static final int NONE = -1;

    /** For each of the draft's sentences, its index in the file. */
    private final int[] places;

    private final int fileSentences;

    /** Equal sentences match in order. A sentence that only one side has matches such a one in the same place. */
    SentenceMatch(List<String> draft, List<String> file) {
        fileSentences = file.size();
        Map<String, Deque<Integer>> free = new HashMap<>();
        IntStream.range(0, file.size())
                .forEach(index -> free.computeIfAbsent(file.get(index), source -> new ArrayDeque<>())
                        .add(index));
        Set<String> drafted = Set.copyOf(draft);
        places = new int[draft.size()];
        int next = 0;
        for (int index = 0; index < places.length; index++) {
            Deque<Integer> candidates = free.get(draft.get(index));
            if (candidates == null && next < file.size() && !drafted.contains(file.get(next))) {
                candidates = free.get(file.get(next));
            }
            places[index] = candidates == null || candidates.isEmpty() ? NONE : candidates.remove();
            next = places[index] == NONE ? next : places[index] + 1;
        }
    }

    /** The draft's translations in the file's order. A sentence that the draft lacks stays as it is. */
    List<Document.Target> inFile(List<Document.Target> targets) {
        List<Document.Target> placed =
                new ArrayList<>(Collections.nCopies(fileSentences, new Document.Target("", false)));
        IntStream.range(0, places.length)
                .filter(index -> places[index] != NONE)
                .forEach(index -> placed.set(places[index], targets.get(index)));
        return placed;
    }

    /** A check of the file, by the draft's indices. A sentence that has no place in the file counts as changed. */
    DownloadCheck inDraft(DownloadCheck check) {
        Set<Integer> changed = Set.copyOf(check.changed());
        Set<Integer> marked = Set.copyOf(check.marked());
        List<Integer> all = IntStream.range(0, places.length).boxed().toList();
        return new DownloadCheck(
                all.stream()
                        .filter(index -> places[index] == NONE || changed.contains(places[index]))
                        .toList(),
                inDraft(marked::contains));
    }

    /** The draft's indices of the file's sentences that pass a test. */
    List<Integer> inDraft(IntPredicate test) {
        return IntStream.range(0, places.length)
                .filter(index -> places[index] != NONE && test.test(places[index]))
                .boxed()
                .toList();
    }
}

package bravo.mt.phrase.extract;

import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Counts the translations of one source phrase after another. For one thread. */
final class PhrasePairCounter {
    private final WordAlignedCorpus corpus;
    private final TargetCounts targetCounts;
    private final ExtractionSettings settings;
    private final ConsistentSpans projection;
    private final OrientationClassifier neighbours;
    /** By a 64-bit hash of their words. */
    private final Long2ObjectOpenHashMap<LocalPairCounts> byTarget = new Long2ObjectOpenHashMap<>();

    private List<PhrasePairCounts> candidates = new ArrayList<>();
    private int[] numbers = {};

    PhrasePairCounter(WordAlignedCorpus corpus, TargetCounts targetCounts, ExtractionSettings settings) {
        this.corpus = corpus;
        this.targetCounts = targetCounts;
        this.settings = settings;
        projection = new ConsistentSpans(corpus, settings.maxLength());
        neighbours = new OrientationClassifier(corpus.source(), corpus.target(), settings.hierarchical());
    }

    SourceCounts countPairs(PhraseOccurrences phrase) {
        candidates = new ArrayList<>();
        numbers = new int[CountLayout.OF_SOURCE];
        numbers[CountLayout.PLACES] = phrase.count();
        for (int i = 0; i < phrase.count(); i++) {
            for (int view = 0; view < settings.views(); view++) {
                extract(view, phrase.start(i), phrase.start(i) + phrase.length() - 1);
            }
        }
        boolean forced = candidates.isEmpty() && phrase.length() == 1;
        if (forced) {
            for (int i = 0; i < phrase.count(); i++) {
                for (int view = 0; view < settings.views(); view++) {
                    force(view, phrase.start(i));
                }
            }
        }
        if (!candidates.isEmpty()) {
            byTarget.clear();
            byTarget.trim(Hash.DEFAULT_INITIAL_SIZE);
        }
        return new SourceCounts(numbers, candidates, forced);
    }

    private void extract(int view, int from, int to) {
        if (!projection.find(view, from, to)) {
            return;
        }
        numbers[CountLayout.EXTRACTED]++;
        for (int first = projection.earliest(); first <= projection.firstLinked(); first++) {
            for (int last = projection.lastLinked(); last <= projection.latest(first); last++) {
                count(view, from, to, first, last);
            }
        }
    }

    /** A word that always shares its partners with others would have no translation alone, so it gets those. */
    private void force(int view, int position) {
        int first = corpus.source().firstLink(view, position);
        int last = corpus.source().lastLink(view, position);
        if (first > 0 && last - first < settings.maxLength()) {
            count(view, position, position, first, last);
        }
    }

    private void count(int view, int from, int to, int first, int last) {
        long hash = 0;
        for (int position = first; position <= last; position++) {
            int word = corpus.target().word(position);
            if (word == Vocabulary.UNKNOWN) {
                return;
            }
            hash = HashCommon.mix(hash + word);
        }
        LocalPairCounts candidate = byTarget.get(hash);
        if (candidate == null) {
            int length = last - first + 1;
            candidate = new LocalPairCounts(
                    corpus, to - from + 1, length, targetCounts.of(first, length), settings.views());
            byTarget.put(hash, candidate);
            candidates.add(candidate);
        }
        float inverse = corpus.source().lexicalScore(view, from, to);
        candidate.count(view, from, first, inverse, corpus.target().lexicalScore(view, first, last));
        numbers[CountLayout.COUNT]++;
        countOrientation(
                candidate, neighbours.orientation(view, from, to, first, -1).previous());
        countOrientation(
                candidate, neighbours.orientation(view, from, to, last, 1).next());
    }

    private void countOrientation(LocalPairCounts candidate, int orientation) {
        candidate.countOrientation(orientation);
        numbers[CountLayout.ORIENTATIONS + orientation]++;
    }
}

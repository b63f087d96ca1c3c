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
    private final ConsistentSpans consistentSpans;
    private final OrientationClassifier classifier;
    /** By a 64-bit hash of their words. */
    private final Long2ObjectOpenHashMap<LocalPairCounts> byTarget = new Long2ObjectOpenHashMap<>();

    private List<PhrasePairCounts> candidates = new ArrayList<>();
    private int[] numbers = {};

    PhrasePairCounter(WordAlignedCorpus corpus, TargetCounts targetCounts, ExtractionSettings settings) {
        this.corpus = corpus;
        this.targetCounts = targetCounts;
        this.settings = settings;
        consistentSpans = new ConsistentSpans(corpus, settings.maxLength());
        classifier = new OrientationClassifier(corpus.source(), corpus.target(), settings.hierarchical());
    }

    SourceCounts countPairs(PhraseOccurrences phrase) {
        candidates = new ArrayList<>();
        numbers = new int[CountLayout.OF_SOURCE];
        numbers[CountLayout.OCCURRENCES] = phrase.count();
        for (int i = 0; i < phrase.count(); i++) {
            for (int linkSet = 0; linkSet < settings.linkSets(); linkSet++) {
                extract(linkSet, phrase.start(i), phrase.start(i) + phrase.length() - 1);
            }
        }
        boolean forced = candidates.isEmpty() && phrase.length() == 1;
        if (forced) {
            for (int i = 0; i < phrase.count(); i++) {
                for (int linkSet = 0; linkSet < settings.linkSets(); linkSet++) {
                    force(linkSet, phrase.start(i));
                }
            }
        }
        if (!candidates.isEmpty()) {
            byTarget.clear();
            byTarget.trim(Hash.DEFAULT_INITIAL_SIZE);
        }
        return new SourceCounts(numbers, candidates, forced);
    }

    private void extract(int linkSet, int from, int to) {
        if (!consistentSpans.find(linkSet, from, to)) {
            return;
        }
        numbers[CountLayout.EXTRACTED]++;
        for (int first = consistentSpans.earliest(); first <= consistentSpans.firstLinked(); first++) {
            for (int last = consistentSpans.lastLinked(); last <= consistentSpans.latest(first); last++) {
                count(linkSet, from, to, first, last);
            }
        }
    }

    /**
     * A source word with no consistent phrase pair of its own is paired with the span of its links, so that it has a
     * translation.
     */
    private void force(int linkSet, int position) {
        int first = corpus.source().firstLink(linkSet, position);
        int last = corpus.source().lastLink(linkSet, position);
        if (first > 0 && last - first < settings.maxLength()) {
            count(linkSet, position, position, first, last);
        }
    }

    private void count(int linkSet, int from, int to, int first, int last) {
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
                    corpus, to - from + 1, length, targetCounts.of(first, length), settings.linkSets());
            byTarget.put(hash, candidate);
            candidates.add(candidate);
        }
        float inverse = corpus.source().lexicalScore(linkSet, from, to);
        candidate.count(linkSet, from, first, inverse, corpus.target().lexicalScore(linkSet, first, last));
        numbers[CountLayout.COUNT]++;
        countOrientation(
                candidate, classifier.orientation(linkSet, from, to, first, -1).previous());
        countOrientation(
                candidate, classifier.orientation(linkSet, from, to, last, 1).next());
    }

    private void countOrientation(LocalPairCounts candidate, int orientation) {
        candidate.countOrientation(orientation);
        numbers[CountLayout.ORIENTATIONS + orientation]++;
    }
}

package bravo.mt.glossary.forms;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.Parallel;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts what each source word is linked to, whatever its case. */
final class LinkCounts {
    private static final int BLOCK = 2000;
    private static final int MAX_WORDS = 3;
    private static final int SENSES = 6;

    /** A word's translations are known well enough after so many sightings. */
    private static final int ENOUGH = 1000;

    /** About this share of a target word's sightings may be linked to some source word by accident. */
    private static final double STRAY = 0.005;

    private final Corpus corpus;
    private final int[] targetCounts;
    private final Map<String, Tally> tallies = new HashMap<>();

    /** The tally of each source id; null for what is no word. */
    private final @Nullable Tally[] byId;

    private static final class Tally {
        private final Map<IntList, Integer> translations = new LinkedHashMap<>();
        private int count;
        private int capitals;
        private int sightings;
    }

    LinkCounts(Corpus corpus, AlignmentModel alignment, Job job) {
        this.corpus = corpus;
        targetCounts = corpus.target().frequencies();
        int[] counts = corpus.source().frequencies();
        byId = new Tally[counts.length];
        for (int id = 1; id < counts.length; id++) {
            String word = corpus.source().vocabulary().word(id);
            if (counts[id] > 0 && Spelling.isWord(word)) {
                Tally tally = tallies.computeIfAbsent(word.toLowerCase(Locale.ROOT), absent -> new Tally());
                tally.count += counts[id];
                tally.capitals += Spelling.hasCapital(word) ? counts[id] : 0;
                byId[id] = tally;
            }
        }
        CorpusAlignment aligned = alignment.over(corpus);
        for (int start = 0; start < corpus.size(); start += BLOCK) {
            int first = start;
            int size = Math.min(BLOCK, corpus.size() - first);
            List<List<Link>> links = Parallel.map(size, job.threads(), each -> aligned.links(first + each));
            for (int each = 0; each < size; each++) {
                add(first + each, links.get(each));
            }
        }
    }

    /** The words, in the order of their keys. */
    List<Form> forms() {
        return tallies.entrySet().stream()
                .map(each -> new Form(Spelling.of(each.getKey()), each.getValue().count, senses(each.getValue())))
                .sorted(Comparator.comparing(form -> form.spelling().key()))
                .toList();
    }

    /** Whether most words with a capital have translations without one, as German nouns do. */
    boolean capitalizesNouns() {
        int balance = 0;
        for (Tally tally : tallies.values()) {
            if (tally.capitals * 2 > tally.count) {
                balance += senses(tally).stream()
                        .limit(1)
                        .mapToInt(sense -> Spelling.hasCapital(sense.text()) ? -1 : 1)
                        .sum();
            }
        }
        return balance > 0;
    }

    /** The target words, each with its count. */
    Map<String, List<String>> targetWords() {
        Map<String, List<String>> words = new HashMap<>();
        for (int id = 1; id < targetCounts.length; id++) {
            words.put(corpus.target().vocabulary().word(id), List.of(String.valueOf(targetCounts[id])));
        }
        return words;
    }

    private void add(int pair, List<Link> links) {
        for (int position = 0; position < corpus.source().length(pair); position++) {
            Tally tally = byId[corpus.source().word(pair, position)];
            if (tally == null || tally.sightings == ENOUGH) {
                continue;
            }
            tally.sightings++;
            int first = Integer.MAX_VALUE;
            int last = -1;
            for (Link link : links) {
                if (link.source() == position) {
                    first = Math.min(first, link.target());
                    last = Math.max(last, link.target());
                }
            }
            if (last >= 0 && last - first < MAX_WORDS) {
                IntList words = IntList.of(Arrays.copyOfRange(corpus.target().sentence(pair), first, last + 1));
                if (!words.contains(Vocabulary.UNKNOWN)) {
                    tally.translations.merge(words, 1, Integer::sum);
                }
            }
        }
    }

    private List<Form.Sense> senses(Tally tally) {
        return tally.translations.entrySet().stream()
                .sorted(Map.Entry.<IntList, Integer>comparingByValue().reversed())
                .map(each -> sense(each.getKey(), (double) each.getValue() / tally.sightings, tally.count))
                .filter(sense -> Spelling.isWord(sense.headWord()))
                .limit(SENSES)
                .toList();
    }

    private Form.Sense sense(IntList ids, double probability, int count) {
        int head = 0;
        for (int i = 1; i < ids.size(); i++) {
            if (targetCounts[ids.getInt(i)] < targetCounts[ids.getInt(head)]) {
                head = i;
            }
        }
        List<String> words =
                ids.intStream().mapToObj(corpus.target().vocabulary()::word).toList();
        double links = probability * count;
        return new Form.Sense(words, head, probability, links / (links + STRAY * targetCounts[ids.getInt(head)]));
    }
}

package bravo.mt.glossary.engine;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Verbatim;
import bravo.mt.glossary.engine.SourceEntry.Sense;
import bravo.mt.glossary.guide.OccurrenceSample;
import it.unimi.dsi.fastutil.objects.Object2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Estimates the engine's probabilities "from counts of locution alignments" (section 6). */
final class EntryUseCounts {
    /** Taken from each count, since a translation that was seen once is often the aligner's mistake. */
    private static final double DISCOUNT = 0.6;

    private final Map<Locution, Tally> tallies = new LinkedHashMap<>();

    private static final class Tally {
        private final Object2DoubleLinkedOpenHashMap<Locution> counts = new Object2DoubleLinkedOpenHashMap<>(2);
        private final OccurrenceSample occurrences = new OccurrenceSample();
        private int seen;
    }

    /** Starts from the glossary's own probabilities, which are worth one occurrence of each source. */
    EntryUseCounts(List<GlossaryEntry> entries) {
        entries.forEach(entry -> tally(entry.source()).counts.addTo(entry.target(), entry.probability()));
    }

    void add(int pair, LocutionAligner.Use use) {
        Tally tally = tally(use.source());
        tally.seen++;
        Locution translation = use.translation();
        if (translation != null) {
            tally.counts.addTo(translation, tally.counts.containsKey(translation) ? 1 : 1 - DISCOUNT);
            tally.occurrences.add(pair, use.first(), use.last(), translation);
        }
    }

    Map<Locution, OccurrenceSample> occurrences() {
        Map<Locution, OccurrenceSample> all = new LinkedHashMap<>();
        tallies.forEach((source, tally) -> all.put(source, tally.occurrences));
        return all;
    }

    /** The entries, each with at most {@code limit} translations. */
    List<SourceEntry> sourceEntries(int limit) {
        Object2DoubleOpenHashMap<Locution> totals = new Object2DoubleOpenHashMap<>();
        tallies.values().forEach(tally -> tally.counts.forEach(totals::addTo));
        return tallies.entrySet().stream()
                .map(each -> sourceEntry(each.getKey(), each.getValue(), totals, limit))
                .filter(entry -> !entry.senses().isEmpty())
                .toList();
    }

    private static SourceEntry sourceEntry(Locution source, Tally tally, Object2DoubleMap<Locution> totals, int limit) {
        double total = tally.counts.values().doubleStream().sum();
        List<String> verbatim = verbatim(source);
        List<Sense> senses = tally.counts.object2DoubleEntrySet().stream()
                .filter(each ->
                        each.getDoubleValue() > 0 && verbatim(each.getKey()).equals(verbatim))
                .map(each -> new Sense(
                        each.getKey(),
                        StrictMath.log(each.getDoubleValue() / total),
                        StrictMath.log(each.getDoubleValue() / (totals.getDouble(each.getKey()) + 1))))
                .sorted(Comparator.comparingDouble(Sense::direct).reversed())
                .limit(limit)
                .toList();
        double unity = source.words().size() == 1 ? 1 : Math.min(1, total / (tally.seen + 1));
        return new SourceEntry(source, StrictMath.log(unity), senses);
    }

    /** The numbers, tags and the like, which a translation must keep as they are. */
    private static List<String> verbatim(Locution locution) {
        return locution.words().stream().filter(Verbatim::is).sorted().toList();
    }

    private Tally tally(Locution source) {
        return tallies.computeIfAbsent(source, key -> new Tally());
    }
}

package bravo.mt.glossary.association;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.Corpus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Supplier;

/**
 * The variant at the end of section 3: take the best pair, strike it from the sentences, and count again. A word is
 * recounted when it reaches the head of the queue, and all words when the queue runs out.
 */
@Plugin(name = "elimination", description = "Removes the best pair of words from the text and counts again")
public record EliminationMethod(
        @Setting(value = "Stop when no pair has more mutual information, in nats")
        double minInformation,

        @Setting(value = "The fewest sentence pairs in which two words must co-occur", min = 1)
        int minCount)
        implements GlossaryMethod {
    /** Weighing by the count lets well-attested pairs go first, and take their words out of the way of rare ones. */
    private static final Comparator<WordAssociation> BEST_FIRST = Comparator.<WordAssociation>comparingDouble(
                    each -> -each.count() * each.information())
            .thenComparingInt(WordAssociation::source);

    public EliminationMethod() {
        this(1, 2);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        FractionalCounts counts = new FractionalCounts(corpus);
        int[] frequencies = corpus.source().frequencies();
        Map<Integer, List<WordAssociation>> found = new HashMap<>();
        PriorityQueue<WordAssociation> queue = new PriorityQueue<>(BEST_FIRST);
        do {
            while (!queue.isEmpty()) {
                best(counts, queue.remove().source()).ifPresent(best -> {
                    if (!queue.isEmpty() && BEST_FIRST.compare(best, queue.element()) > 0) {
                        queue.add(best);
                        return;
                    }
                    int removed = counts.eliminate(best.source(), best.target());
                    found.computeIfAbsent(best.source(), word -> new ArrayList<>())
                            .add(decided(best, removed, frequencies[best.source()]));
                    best(counts, best.source()).ifPresent(queue::add);
                });
            }
            for (int word = 1; word < frequencies.length; word++) {
                best(counts, word).ifPresent(queue::add);
            }
        } while (!queue.isEmpty());
        return AssociationGlossary.of(
                corpus,
                word -> found.getOrDefault(word, List.of()).stream()
                        .sorted(Comparator.comparingDouble(WordAssociation::count)
                                .reversed())
                        .toList());
    }

    private Optional<WordAssociation> best(FractionalCounts counts, int word) {
        return counts.mostInformative(word, minCount, Integer.MAX_VALUE).stream()
                .filter(each -> each.information() > minInformation)
                .min(BEST_FIRST);
    }

    private static WordAssociation decided(WordAssociation pair, int removed, double frequency) {
        return new WordAssociation(
                pair.source(),
                pair.target(),
                removed,
                removed / frequency,
                pair.information(),
                pair.pairs(),
                pair.example());
    }
}

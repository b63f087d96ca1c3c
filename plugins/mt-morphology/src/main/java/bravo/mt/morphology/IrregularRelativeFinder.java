package bravo.mt.morphology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Relates known words that have no stem in common, such as <i>va</i>, <i>vais</i> and <i>vont</i>, by the overlap of
 * their translation distributions. They must start with the same letter, or every synonym would be a relative.
 */
record IrregularRelativeFinder(FormLexicon lexicon) implements RelatedForm.Finder {
    private static final double MIN_OVERLAP = 0.15;

    /** A translation that was seen only once may be a wrong link. */
    private static final double MIN_COUNT = 1.5;

    @Override
    public List<RelatedForm> of(NormalizedWord word) {
        Map<String, Double> ours =
                lexicon.find(word).map(IrregularRelativeFinder::heads).orElse(Map.of());
        List<RelatedForm> relatives = new ArrayList<>();
        if (ours.isEmpty()) {
            return relatives;
        }
        for (NormalizedWord other : lexicon.startingWith(word.plain().substring(0, 1), ours.keySet())) {
            if (!other.equals(word)) {
                lexicon.find(other).flatMap(form -> compare(ours, form)).ifPresent(relatives::add);
            }
        }
        return relatives;
    }

    private static Optional<RelatedForm> compare(Map<String, Double> ours, KnownForm other) {
        Map<String, Double> shared = heads(other);
        shared.keySet().retainAll(ours.keySet());
        double overlap = shared.entrySet().stream()
                .mapToDouble(each -> Math.min(each.getValue(), ours.getOrDefault(each.getKey(), 0.0)))
                .sum();
        return overlap < MIN_OVERLAP
                ? Optional.empty()
                : Optional.of(new RelatedForm(
                        other, Math.min(1, overlap), "both mean " + String.join(", ", shared.keySet())));
    }

    private static Map<String, Double> heads(KnownForm form) {
        Map<String, Double> heads = new LinkedHashMap<>();
        form.senses().forEach(sense -> heads.merge(sense.headWord(), sense.probability(), Double::sum));
        heads.values().removeIf(probability -> probability * form.count() < MIN_COUNT);
        return heads;
    }
}

package bravo.mt.morphology;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits a word into known ones. As in Koehn and Knight's method, the split whose parts have the highest geometric mean
 * of counts wins, here among those with the fewest parts. A part may be followed by linking letters or an ending.
 *
 * @param known finds a word by its spelling in lower case
 */
record CompoundSplitter(Function<String, Optional<KnownForm>> known) {
    private static final int MIN_PART = 3;
    private static final int MAX_PARTS = 3;
    private static final int MAX_LINK = 2;

    /** What each letter that belongs to no part costs, in the logarithm of a count. */
    private static final double LINK_COST = 2.5;

    /** Added to the denominator of {@link #reliability}, so that few splits give a low value. */
    private static final double PRIOR = 3;

    /** A known word, and the piece of the compound, linking letters included, that it stands for. */
    record Part(KnownForm form, String piece) {
        double score() {
            return Math.log(form.count())
                    - LINK_COST * (piece.length() - form.word().length());
        }
    }

    /** Among the known words that can be split, the share that have a translation in common with their last part. */
    static double reliability(List<KnownForm> forms) {
        Map<String, KnownForm> byWord = forms.stream().collect(Collectors.toMap(KnownForm::word, form -> form));
        CompoundSplitter compounds = new CompoundSplitter(word -> Optional.ofNullable(byWord.get(word)));
        int split = 0;
        int right = 0;
        for (KnownForm form : forms) {
            List<Part> parts = form.canLend() ? compounds.split(form.word()) : List.of();
            if (!parts.isEmpty()) {
                split++;
                right += parts.get(parts.size() - 1).form().sharedWith(form).isPresent() ? 1 : 0;
            }
        }
        return right / (split + PRIOR);
    }

    /** The parts of a word in lower case: at least two, or none. */
    List<Part> split(String word) {
        List<Part> best = List.of();
        for (int parts = 2; parts <= MAX_PARTS && best.isEmpty(); parts++) {
            best = split(word, parts);
        }
        return best;
    }

    private List<Part> split(String word, int parts) {
        if (parts == 1) {
            return part(word).stream().toList();
        }
        List<Part> best = List.of();
        for (int cut = MIN_PART; cut <= word.length() - MIN_PART; cut++) {
            Optional<Part> first = part(word.substring(0, cut));
            List<Part> rest = first.isEmpty() ? List.of() : split(word.substring(cut), parts - 1);
            if (!rest.isEmpty()) {
                List<Part> all = Stream.concat(first.stream(), rest.stream()).toList();
                best = best.isEmpty() || score(all) > score(best) ? all : best;
            }
        }
        return best;
    }

    private Optional<Part> part(String piece) {
        for (int end = piece.length(); end >= Math.max(MIN_PART, piece.length() - MAX_LINK); end--) {
            // Three letters and a link match too much by chance.
            Optional<KnownForm> form = end > MIN_PART || end == piece.length() || piece.charAt(end) == '-'
                    ? known.apply(piece.substring(0, end)).filter(KnownForm::canLend)
                    : Optional.empty();
            if (form.isPresent()) {
                return Optional.of(new Part(form.get(), piece));
            }
        }
        return Optional.empty();
    }

    private static double score(List<Part> parts) {
        return parts.stream().mapToDouble(Part::score).sum();
    }
}

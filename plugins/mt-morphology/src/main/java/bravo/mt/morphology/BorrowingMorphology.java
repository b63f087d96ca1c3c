package bravo.mt.morphology;

import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.Relative;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides which input words borrow translations, and from which relatives or compound parts.
 *
 * @param rare the highest count at which a seen word borrows
 * @param splits whether unseen words are split
 */
record BorrowingMorphology(FormTables tables, List<RelatedForm.Finder> finders, int rare, boolean splits)
        implements Morphology {
    private static final int MAX_LOANS = 8;

    /** In a language whose splits are right less often than this, only words with hyphens are split. */
    private static final double MIN_SPLIT_RELIABILITY = 0.15;

    /** A sentence's first word may be a name whatever its case, so it borrows only from relatives this close. */
    private static final double MIN_FIRST_WORD_CLOSENESS = 0.3;

    /** Multiplies a relative's closeness if borrowing from it would drop the last part of a compound. */
    private static final double LOST_PART_FACTOR = 0.05;

    private static final Comparator<RelatedForm> CLOSEST_FIRST =
            Comparator.comparingDouble(RelatedForm::closeness).reversed();

    @Override
    public List<Relative> relatives(String word) {
        return NormalizedWord.isWord(word)
                ? findRelatives(NormalizedWord.of(word)).stream()
                        .map(RelatedForm::toRelative)
                        .toList()
                : List.of();
    }

    @Override
    public List<Loan> loans(List<String> input, int position) {
        if (!NormalizedWord.isWord(input.get(position))) {
            return List.of();
        }
        NormalizedWord word = NormalizedWord.of(input.get(position));
        Optional<KnownForm> seen = tables.lexicon().find(word);
        if (seen.isPresent() && (seen.get().count() > rare || seen.get().isName())) {
            return List.of();
        }
        ProperNameDetector names = new ProperNameDetector(tables, input);
        if (names.isName(position)) {
            return List.of();
        }
        boolean translated = seen.isPresent() && seen.get().canLend();
        double least = !translated && names.opensSentence(position) ? MIN_FIRST_WORD_CLOSENESS : 0;
        List<CompoundSplitter.Part> parts = translated ? List.of() : split(word);
        List<RelatedForm> lenders = findRelatives(word).stream()
                .filter(related -> related.closeness() >= least)
                .map(related -> lacksLastPart(related, word, parts)
                        ? new RelatedForm(related.form(), related.closeness() * LOST_PART_FACTOR, related.reason())
                        : related)
                .sorted(CLOSEST_FIRST)
                .toList();
        LoanBuilder builder = new LoanBuilder(tables.analogies());
        List<Loan> loans =
                new ArrayList<>(builder.fromRelatives(word, lenders, translated ? Loan.Need.RARE : Loan.Need.UNSEEN));
        loans.addAll(builder.fromParts(parts, Math.max(MIN_SPLIT_RELIABILITY, tables.splitReliability())));
        return LoanBuilder.best(loans, MAX_LOANS);
    }

    private List<CompoundSplitter.Part> split(NormalizedWord word) {
        return splits
                        && (tables.splitReliability() >= MIN_SPLIT_RELIABILITY
                                || word.word().contains("-"))
                ? new CompoundSplitter(part -> tables.lexicon().find(NormalizedWord.of(part))).split(word.word())
                : List.of();
    }

    /** Whether a relative shares no more than a compound's start, as <i>Strand</i> does with <i>Strandhut</i>. */
    private static boolean lacksLastPart(RelatedForm related, NormalizedWord word, List<CompoundSplitter.Part> parts) {
        return !parts.isEmpty()
                && SuffixChange.between(related.form().spelling(), word).to().length()
                        >= parts.get(parts.size() - 1).piece().length();
    }

    /** The relatives, closest first. One that several finders give is kept with its highest closeness. */
    private List<RelatedForm> findRelatives(NormalizedWord word) {
        Set<String> seen = new HashSet<>();
        return finders.stream()
                .flatMap(finder -> finder.of(word).stream())
                .sorted(CLOSEST_FIRST)
                .filter(related ->
                        !related.form().isName() && seen.add(related.form().word()))
                .toList();
    }
}

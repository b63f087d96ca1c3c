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
 * Decides which words borrow, and from whom.
 *
 * @param rare the highest count at which a seen word borrows
 * @param splits whether unseen words are split
 */
record BorrowingMorphology(FormTables tables, List<RelatedForm.Finder> finders, int rare, boolean splits)
        implements Morphology {
    private static final int LOANS = 8;

    /** In a language whose splits are right less often than this, only words with hyphens are split. */
    private static final double LEAST_COMPOUNDING = 0.15;

    /** The capital of a first word tells nothing, so such a word borrows only from relatives as close as this. */
    private static final double SURELY_NO_NAME = 0.3;

    /** What is left of a relative's closeness if it would drop the last part of a compound. */
    private static final double HALF_A_WORD = 0.05;

    private static final Comparator<RelatedForm> CLOSEST_FIRST =
            Comparator.comparingDouble(RelatedForm::closeness).reversed();

    @Override
    public List<Relative> relatives(String word) {
        return NormalizedWord.isWord(word)
                ? kin(NormalizedWord.of(word)).stream()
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
        boolean translated = seen.isPresent() && seen.get().lends();
        double least = !translated && names.opensSentence(position) ? SURELY_NO_NAME : 0;
        List<CompoundSplitter.Part> parts = translated ? List.of() : split(word);
        List<RelatedForm> lenders = kin(word).stream()
                .filter(kin -> kin.closeness() >= least)
                .map(kin -> lacksLastPart(kin, word, parts)
                        ? new RelatedForm(kin.form(), kin.closeness() * HALF_A_WORD, kin.reason())
                        : kin)
                .sorted(CLOSEST_FIRST)
                .toList();
        LoanBuilder lending = new LoanBuilder(tables.analogies());
        List<Loan> loans =
                new ArrayList<>(lending.fromRelatives(word, lenders, translated ? Loan.Need.RARE : Loan.Need.UNSEEN));
        loans.addAll(lending.fromParts(parts, Math.max(LEAST_COMPOUNDING, tables.compounding())));
        return LoanBuilder.best(loans, LOANS);
    }

    private List<CompoundSplitter.Part> split(NormalizedWord word) {
        return splits
                        && (tables.compounding() >= LEAST_COMPOUNDING
                                || word.word().contains("-"))
                ? new CompoundSplitter(part -> tables.lexicon().find(NormalizedWord.of(part))).split(word.word())
                : List.of();
    }

    /** Whether a relative shares no more than a compound's start, as <i>Strand</i> does with <i>Strandhut</i>. */
    private static boolean lacksLastPart(RelatedForm kin, NormalizedWord word, List<CompoundSplitter.Part> parts) {
        return !parts.isEmpty()
                && SuffixChange.between(kin.form().spelling(), word).to().length()
                        >= parts.get(parts.size() - 1).piece().length();
    }

    /** Closest first, each with the reason of the finder that is surest of it. */
    private List<RelatedForm> kin(NormalizedWord word) {
        Set<String> seen = new HashSet<>();
        return finders.stream()
                .flatMap(finder -> finder.of(word).stream())
                .sorted(CLOSEST_FIRST)
                .filter(kin -> !kin.form().isName() && seen.add(kin.form().word()))
                .toList();
    }
}

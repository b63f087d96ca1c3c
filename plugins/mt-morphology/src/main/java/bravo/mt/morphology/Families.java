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
record Families(FormTables tables, List<Kin.Finder> finders, int rare, boolean splits) implements Morphology {
    private static final int LOANS = 8;

    /** In a language whose splits are right less often than this, only words with hyphens are split. */
    private static final double LEAST_COMPOUNDING = 0.15;

    /** The capital of a first word tells nothing, so such a word borrows only from relatives as close as this. */
    private static final double SURELY_NO_NAME = 0.3;

    /** What is left of a relative's closeness if it would drop the last part of a compound. */
    private static final double HALF_A_WORD = 0.05;

    private static final Comparator<Kin> CLOSEST_FIRST =
            Comparator.comparingDouble(Kin::closeness).reversed();

    @Override
    public List<Relative> relatives(String word) {
        return Spelling.isWord(word)
                ? kin(Spelling.of(word)).stream().map(Kin::toRelative).toList()
                : List.of();
    }

    @Override
    public List<Loan> loans(List<String> input, int position) {
        if (!Spelling.isWord(input.get(position))) {
            return List.of();
        }
        Spelling word = Spelling.of(input.get(position));
        Optional<Form> seen = tables.lexicon().find(word);
        if (seen.isPresent() && (seen.get().count() > rare || seen.get().isName())) {
            return List.of();
        }
        Names names = new Names(tables, input);
        if (names.isName(position)) {
            return List.of();
        }
        boolean translated = seen.isPresent() && seen.get().lends();
        double least = !translated && names.opensSentence(position) ? SURELY_NO_NAME : 0;
        List<Compounds.Part> parts = translated ? List.of() : split(word);
        List<Kin> lenders = kin(word).stream()
                .filter(kin -> kin.closeness() >= least)
                .map(kin -> lacksLastPart(kin, word, parts)
                        ? new Kin(kin.form(), kin.closeness() * HALF_A_WORD, kin.reason())
                        : kin)
                .sorted(CLOSEST_FIRST)
                .toList();
        Lending lending = new Lending(tables.analogies());
        List<Loan> loans =
                new ArrayList<>(lending.fromRelatives(word, lenders, translated ? Loan.Need.RARE : Loan.Need.UNSEEN));
        loans.addAll(lending.fromParts(parts, Math.max(LEAST_COMPOUNDING, tables.compounding())));
        return Lending.best(loans, LOANS);
    }

    private List<Compounds.Part> split(Spelling word) {
        return splits
                        && (tables.compounding() >= LEAST_COMPOUNDING
                                || word.word().contains("-"))
                ? new Compounds(part -> tables.lexicon().find(Spelling.of(part))).split(word.word())
                : List.of();
    }

    /** Whether a relative shares no more than a compound's start, as <i>Strand</i> does with <i>Strandhut</i>. */
    private static boolean lacksLastPart(Kin kin, Spelling word, List<Compounds.Part> parts) {
        return !parts.isEmpty()
                && Change.between(kin.form().spelling(), word).to().length()
                        >= parts.get(parts.size() - 1).piece().length();
    }

    /** Closest first, each with the reason of the finder that is surest of it. */
    private List<Kin> kin(Spelling word) {
        Set<String> seen = new HashSet<>();
        return finders.stream()
                .flatMap(finder -> finder.of(word).stream())
                .sorted(CLOSEST_FIRST)
                .filter(kin -> !kin.form().isName() && seen.add(kin.form().word()))
                .toList();
    }
}

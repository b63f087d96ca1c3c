package bravo.mt.glossary.forms;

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
        List<Kin> kin = kin(word);
        if (!translated && names.opensSentence(position)) {
            kin = kin.stream()
                    .filter(each -> each.closeness() >= SURELY_NO_NAME)
                    .toList();
        }
        Lending lending = new Lending(tables.analogies());
        List<Loan> loans =
                new ArrayList<>(lending.fromRelatives(word, kin, translated ? Loan.Need.RARE : Loan.Need.UNSEEN));
        if (splits
                && !translated
                && (tables.compounding() >= LEAST_COMPOUNDING || word.word().contains("-"))) {
            Compounds compounds = new Compounds(part -> tables.lexicon().find(Spelling.of(part)));
            loans.addAll(
                    lending.fromParts(compounds.split(word.word()), Math.max(LEAST_COMPOUNDING, tables.compounding())));
        }
        return Lending.best(loans, LOANS);
    }

    /** Closest first, each with the reason of the finder that is surest of it. */
    private List<Kin> kin(Spelling word) {
        Set<String> seen = new HashSet<>();
        return finders.stream()
                .flatMap(finder -> finder.of(word).stream())
                .sorted(Comparator.comparingDouble(Kin::closeness).reversed())
                .filter(kin -> !kin.form().isName() && seen.add(kin.form().word()))
                .toList();
    }
}

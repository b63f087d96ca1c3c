package bravo.mt.morphology;

import bravo.mt.api.forms.Loan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a word's borrowed translations from those of its relatives or of its compound parts. */
record LoanBuilder(SuffixAnalogies analogies) {
    private static final int MAX_LENDERS = 8;
    private static final int CHOICES_OF_A_PART = 3;

    /**
     * Loans below this share of the best one's probability are pruned. They would win only because the language model
     * prefers common words.
     */
    private static final double BEAM = 0.02;

    /**
     * A mixture of the relatives' translations, each weighted by closeness² * ln(1 + count). The total probability is
     * at most the closeness of the closest relative, so that loans from doubtful relatives score low.
     */
    List<Loan> fromRelatives(NormalizedWord word, List<RelatedForm> relatives, Loan.Need need) {
        List<RelatedForm> lenders = relatives.stream()
                .filter(relative -> relative.form().canLend())
                .limit(MAX_LENDERS)
                .toList();
        double total = lenders.stream().mapToDouble(LoanBuilder::weight).sum();
        List<Loan> loans = new ArrayList<>();
        for (RelatedForm relative : lenders) {
            loans.addAll(from(relative.form(), word, lenders.get(0).closeness() * weight(relative) / total, need));
        }
        return loans;
    }

    /** The parts' translations in the parts' order. Only the last part's ending carries over. */
    List<Loan> fromParts(List<CompoundSplitter.Part> parts, double reliability) {
        List<Loan> loans = List.of();
        for (int at = 0; at < parts.size(); at++) {
            CompoundSplitter.Part part = parts.get(at);
            NormalizedWord piece = at == parts.size() - 1
                    ? NormalizedWord.of(part.piece())
                    : part.form().spelling();
            List<Loan> choices =
                    best(from(part.form(), piece, at == 0 ? reliability : 1, Loan.Need.COMPOUND), CHOICES_OF_A_PART);
            loans = at == 0
                    ? choices
                    : loans.stream()
                            .flatMap(start -> choices.stream().map(end -> joined(start, end)))
                            .toList();
        }
        return loans;
    }

    /** The most probable loans. Those of the same words add up, and keep the origin of the greatest. */
    static List<Loan> best(List<Loan> loans, int limit) {
        Comparator<Loan> order = Comparator.comparingDouble(Loan::probability).reversed();
        Map<List<String>, Loan> merged = new LinkedHashMap<>();
        loans.stream().sorted(order).forEach(loan -> merged.merge(loan.words(), loan, LoanBuilder::sum));
        List<Loan> sorted = merged.values().stream().sorted(order).limit(limit).toList();
        return sorted.stream()
                .filter(loan -> loan.probability() >= sorted.get(0).probability() * BEAM)
                .toList();
    }

    private List<Loan> from(KnownForm lender, NormalizedWord borrower, double weight, Loan.Need need) {
        List<Loan> loans = new ArrayList<>();
        for (KnownForm.Sense sense : lender.senses()) {
            String origin = lender.word() + " = " + sense.text();
            Map<String, Double> heads = borrower.equals(lender.spelling())
                    ? Map.of(sense.headWord(), 1.0)
                    : analogies.apply(lender.spelling(), borrower, sense.headWord());
            heads.forEach((head, probability) -> loans.add(new Loan(
                    sense.withHead(head),
                    weight * sense.probability() * sense.trust() * probability,
                    need,
                    head.equals(sense.headWord()) ? origin : origin + ", by analogy " + head)));
        }
        return loans;
    }

    private static double weight(RelatedForm relative) {
        return relative.closeness()
                * relative.closeness()
                * Math.log1p(relative.form().count());
    }

    private static Loan sum(Loan first, Loan second) {
        return new Loan(
                first.words(), Math.min(1, first.probability() + second.probability()), first.need(), first.origin());
    }

    private static Loan joined(Loan start, Loan end) {
        return new Loan(
                Stream.concat(start.words().stream(), end.words().stream()).toList(),
                start.probability() * end.probability(),
                Loan.Need.COMPOUND,
                start.origin() + " + " + end.origin());
    }
}

package bravo.mt.report.judge;

import bravo.mt.support.verdict.Category;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How far judges agree beyond chance.
 *
 * @param measure Cohen's kappa for two judges, or Fleiss's for more
 * @param outputs how many distinct outputs it rests on
 * @param observed the percentage of pairs of verdicts that agree
 * @param kappa null if all verdicts are of one category, so that chance explains everything
 */
public record JudgeAgreement(
        String measure,
        List<String> judges,
        int outputs,
        double observed,
        @Nullable Double kappa) {
    /** Cohen's kappa for each pair with outputs in common, and Fleiss's for more, from each output's votes by judge. */
    static List<JudgeAgreement> among(Collection<Map<String, Category>> votes) {
        List<Map<String, Category>> shared =
                votes.stream().filter(each -> each.size() > 1).toList();
        List<String> judges = shared.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        List<JudgeAgreement> agreements = new ArrayList<>();
        for (int i = 0; i < judges.size(); i++) {
            for (String second : judges.subList(i + 1, judges.size())) {
                List<String> pair = List.of(judges.get(i), second);
                List<Map<String, Category>> both = shared.stream()
                        .filter(each -> each.keySet().containsAll(pair))
                        .toList();
                if (!both.isEmpty()) {
                    agreements.add(cohen(pair, both));
                }
            }
        }
        if (judges.size() > 2) {
            agreements.add(fleiss(judges, shared));
        }
        return agreements;
    }

    private static JudgeAgreement cohen(List<String> pair, List<Map<String, Category>> votes) {
        List<Category> first = votes.stream().map(each -> each.get(pair.get(0))).toList();
        List<Category> second =
                votes.stream().map(each -> each.get(pair.get(1))).toList();
        double observed = mean(votes, each -> each.get(pair.get(0)) == each.get(pair.get(1)) ? 1 : 0);
        double chance = sum(category -> share(first, category) * share(second, category));
        return of("Cohen", pair, votes.size(), observed, chance);
    }

    /** Each output weighs the same, however many of the judges saw it. */
    private static JudgeAgreement fleiss(List<String> judges, List<Map<String, Category>> votes) {
        double observed = mean(
                votes,
                each -> (each.size() * sum(category -> Math.pow(share(each.values(), category), 2)) - 1)
                        / (each.size() - 1));
        double chance = sum(category -> Math.pow(mean(votes, each -> share(each.values(), category)), 2));
        return of("Fleiss", judges, votes.size(), observed, chance);
    }

    private static JudgeAgreement of(String measure, List<String> judges, int outputs, double observed, double chance) {
        return new JudgeAgreement(
                measure, judges, outputs, 100 * observed, chance < 1 ? (observed - chance) / (1 - chance) : null);
    }

    private static double share(Collection<Category> votes, Category category) {
        return (double) Collections.frequency(votes, category) / votes.size();
    }

    private static double sum(ToDoubleFunction<Category> term) {
        return Category.choices().stream().mapToDouble(term).sum();
    }

    private static double mean(List<Map<String, Category>> votes, ToDoubleFunction<Map<String, Category>> term) {
        return votes.stream().mapToDouble(term).average().orElseThrow();
    }
}

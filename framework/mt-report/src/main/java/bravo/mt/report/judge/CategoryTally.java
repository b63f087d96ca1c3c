package bravo.mt.report.judge;

import bravo.mt.support.verdict.Category;
import java.util.List;
import java.util.function.Predicate;

/**
 * Estimates the share of each category while judging is under way. Exact matches are known for the whole test set from
 * the start, so counting them with the sentences judged so far would overstate their share. Instead, the judged
 * sentences are treated as a sample of all sentences that are not exact matches.
 *
 * @param matches how many of the sentences equal a reference
 * @param judged the categories of those others that have a verdict
 */
record CategoryTally(int sentences, int matches, List<Category> judged) {
    int unjudged() {
        return sentences - matches - judged.size();
    }

    CategoryShare share(Predicate<Category> counted) {
        int known = counted.test(Category.EXACT) ? matches : 0;
        int seen = (int) judged.stream().filter(counted).count();
        double coverage = sentences == matches ? 1 : (double) judged.size() / (sentences - matches);
        double proportion = (known + (seen == 0 ? 0 : seen / coverage)) / Math.max(1, sentences);
        boolean onlyExact = Category.choices().stream().filter(counted).allMatch(Category.EXACT::equals);
        int count = known + seen;
        CategoryShare projected =
                CategoryShare.of(count, proportion, onlyExact && seen == 0 ? sentences : coverage * sentences);
        // The interval is clipped to the shares that are still possible, whatever verdicts the unjudged sentences get.
        double least =
                CategoryShare.of(count, (double) count / sentences, sentences).low();
        double most = CategoryShare.of(count, (double) (count + unjudged()) / sentences, sentences)
                .high();
        return sentences == 0
                ? projected
                : new CategoryShare(
                        count, projected.percent(), Math.max(least, projected.low()), Math.min(most, projected.high()));
    }
}

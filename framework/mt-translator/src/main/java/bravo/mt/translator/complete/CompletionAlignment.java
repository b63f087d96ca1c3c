package bravo.mt.translator.complete;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.shield.span.Span;
import bravo.mt.translator.search.UnlinkedOption;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each word of a translation, the source positions that it translates. */
final class CompletionAlignment {
    private static final int ALTERNATIVES = 5;

    private final List<SortedSet<Integer>> sources = new ArrayList<>();

    private CompletionAlignment() {}

    /** The links of the model's own translation, if it has these words and knows their links. */
    static Optional<CompletionAlignment> of(Translation translation, List<String> words) {
        if (!TypedTextRules.fold(String.join(" ", translation.words()))
                .equals(TypedTextRules.fold(String.join(" ", words)))) {
            return Optional.empty();
        }
        CompletionAlignment links = new CompletionAlignment();
        translation
                .parts()
                .forEach(part -> links.add(part.positions(), part.words().size(), part.links()));
        return Optional.of(links).filter(all -> all.sources.stream().anyMatch(each -> !each.isEmpty()));
    }

    static CompletionAlignment of(CompletionHypothesis hypothesis) {
        CompletionAlignment links = new CompletionAlignment();
        for (CompletionOption candidate : hypothesis.path()) {
            Option option = candidate.option();
            if (option instanceof UnlinkedOption && option.words().isEmpty()) {
                links.sources.get(links.sources.size() - 1).add(option.positions()[0]);
            } else {
                links.add(IntList.of(option.positions()), option.words().size(), option.links());
            }
        }
        return links;
    }

    /** Each word of a target text with its source spans and alternatives, given the spans of the source's words. */
    List<AlignedWord> describe(
            List<Span> input,
            String target,
            List<String> words,
            CompletionOptions options,
            Tokenizer tokenizer,
            Predicate<String> isMask) {
        List<Span> spans = Span.ofWords(target, words);
        List<AlignedWord> aligned = new ArrayList<>();
        for (int word = 0; word < words.size(); word++) {
            String own = TypedTextRules.fold(words.get(word));
            String written = spans.get(word).in(target);
            boolean capital = !written.isEmpty() && Character.isUpperCase(written.codePointAt(0)) && word == 0;
            List<String> alternatives = alternativesFor(sources.get(word), options)
                    .filter(candidate ->
                            !candidate.folded().isEmpty() && !candidate.folded().contains(own))
                    .filter(candidate -> candidate.option().words().stream().noneMatch(isMask))
                    .map(candidate -> tokenizer.detokenize(candidate.option().words(), capital ? "Aa" : "aa"))
                    .distinct()
                    .limit(ALTERNATIVES)
                    .toList();
            aligned.add(new AlignedWord(
                    spans.get(word), sources.get(word).stream().map(input::get).toList(), alternatives));
        }
        return aligned;
    }

    /** The options that cover exactly these positions or, if there are none, any single one of them; best first. */
    private static Stream<CompletionOption> alternativesFor(SortedSet<Integer> positions, CompletionOptions options) {
        List<List<CompletionOption>> groups = positions.stream()
                .flatMap(position -> options.startingAt(position).stream())
                .toList();
        int[] all = positions.stream().mapToInt(Integer::intValue).toArray();
        return groups.stream()
                .filter(group -> Arrays.equals(group.get(0).positions(), all))
                .findFirst()
                .map(List::stream)
                .orElseGet(() -> groups.stream()
                        .flatMap(List::stream)
                        .filter(candidate -> candidate.positions().length == 1)
                        .sorted(Comparator.comparingDouble(CompletionOption::estimate)
                                .reversed()));
    }

    private void add(List<Integer> positions, int words, List<Link> links) {
        int first = sources.size();
        IntStream.range(0, words).forEach(word -> sources.add(new TreeSet<>()));
        links.forEach(link -> sources.get(first + link.target()).add(positions.get(link.source())));
    }
}

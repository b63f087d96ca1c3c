package bravo.mt.translator.model;

import bravo.mt.api.search.Translation;
import bravo.mt.shield.IcuMessage;
import bravo.mt.shield.MaskedSentence;
import bravo.mt.shield.MenuLabel;
import bravo.mt.shield.ShieldedLine;
import bravo.mt.shield.SourceSentence;
import bravo.mt.shield.quantity.InputConstraints;
import bravo.mt.translator.memory.WholeMatches;
import bravo.mt.translator.search.ChartTranslator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The path of every translation. It sets aside what must not be translated, looks for a whole match in the memory,
 * searches, and puts back what it set aside.
 *
 * @param addLearner adds the learner to the search, if the memory has added pairs by then
 * @param tokenized whether the input is cut into words already
 */
record ShieldedSearch(
        Model model,
        ChartTranslator search,
        UnaryOperator<ChartTranslator> addLearner,
        WholeMatches wholeMatches,
        StandInWords standIns,
        boolean tokenized) {
    /** The best translations, best first: at least one, and at most {@code count}. */
    List<ShieldedLine.Restored> translate(SourceSentence source, int count, boolean explain) {
        if (IcuMessage.is(source)) {
            IcuMessage message = new IcuMessage(source, (text, wanted) -> translateText(text, wanted, explain));
            return afterWholeMatch(source, count, explain, () -> message.translate(count));
        }
        return MenuLabel.of(source, standIns::occurs)
                .filter(any -> !tokenized)
                .map(label -> afterWholeMatch(
                        source,
                        count,
                        explain,
                        () -> translateText(label.plain(), count, explain).stream()
                                .map(each -> label.restore(
                                        each, model::link, model.languages().target()))
                                .toList()))
                .orElseGet(() -> translateText(source, count, explain));
    }

    private List<ShieldedLine.Restored> translateText(SourceSentence source, int count, boolean explain) {
        ShieldedLine shielded = model.shield(source);
        if (shielded.isPlain()) {
            return translate(new MaskedSentence(source.text(), List.of()), count, explain).stream()
                    .map(ShieldedLine.Restored::of)
                    .toList();
        }
        return afterWholeMatch(
                source, count, explain, () -> shielded.translate(each -> translate(each, count, explain), model::link));
    }

    /** A pair of the memory that matches with its markup comes before the translations that a search finds. */
    private List<ShieldedLine.Restored> afterWholeMatch(
            SourceSentence source, int count, boolean explain, Supplier<List<ShieldedLine.Restored>> searched) {
        String line = source.text();
        Optional<Translation> wholeMatch = wholeMatch(
                        line, model.words(line, model.tokenizers().source()), explain)
                .filter(match -> source.isKeptIn(match.text()));
        if (wholeMatch.isPresent() && count == 1) {
            return List.of(ShieldedLine.Restored.of(wholeMatch.get()));
        }
        List<ShieldedLine.Restored> found = searched.get();
        if (wholeMatch.isEmpty()) {
            return found;
        }
        List<Translation> others =
                found.stream().map(ShieldedLine.Restored::translation).toList();
        return prepend(wholeMatch.get(), others, count).stream()
                .map(ShieldedLine.Restored::of)
                .toList();
    }

    private List<Translation> translate(MaskedSentence sentence, int count, boolean explain) {
        String line = sentence.text();
        List<String> input = model.tokenizers().source().tokenize(line);
        Optional<Translation> wholeMatch = wholeMatch(line, input, explain);
        if (wholeMatch.isPresent() && count == 1) {
            return List.of(wholeMatch.get());
        }
        List<Translation> found = addLearner
                .apply(search)
                .translate(input, standIns.of(sentence, input), count, explain, model.joiner(line));
        return wholeMatch.map(first -> prepend(first, found, count)).orElse(found);
    }

    /** The memory's whole match. A user's glossary and the rules for units override training pairs, not added ones. */
    private Optional<Translation> wholeMatch(String line, List<String> input, boolean explain) {
        boolean hasTerms = wholeMatches == WholeMatches.ALL
                && !search.glossary().matches(input).isEmpty();
        InputConstraints kept = search.constraints(input);
        try {
            Optional<Translation> match = model.memory()
                    .wholeMatch(line, hasTerms ? WholeMatches.ADDED : wholeMatches, explain, kept::copyOf);
            return match.isEmpty() || kept.allowsWhole(match.get().words())
                    ? match
                    : model.memory().wholeMatch(line, WholeMatches.ADDED, explain, kept::copyOf);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Puts a whole match at the head of an n-best list, with a score that keeps the list in order. */
    private static List<Translation> prepend(Translation wholeMatch, List<Translation> found, int count) {
        double score = Math.max(wholeMatch.score(), found.get(0).score());
        Translation first = new Translation(
                wholeMatch.text(),
                score,
                wholeMatch.features(),
                wholeMatch.input(),
                wholeMatch.parts(),
                wholeMatch.closing());
        return Stream.concat(
                        Stream.of(first),
                        found.stream().filter(each -> !each.text().equals(first.text())))
                .limit(count)
                .toList();
    }
}

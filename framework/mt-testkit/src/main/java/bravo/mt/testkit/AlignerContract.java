package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks an {@link Aligner} and its {@link AlignmentModel}: it finds most of the known links of a toy corpus, its links
 * and probabilities are well formed for any pair, and neither saving, threads nor shards change them.
 */
public abstract class AlignerContract extends TrainerContract<Aligner, AlignmentModel> {
    private static final List<String> WORDS = List.of("the", "dog", "not", "sees", ToyGrammar.UNSEEN);

    /** For a subclass, which JUnit makes. */
    protected AlignerContract() {
        super(Aligner.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train(corpus, job).save(folder);
    }

    @Override
    final AlignmentModel load(Path folder) throws IOException {
        return plugin().load(folder);
    }

    @Override
    final RecordedAnswers ask(AlignmentModel model) {
        RecordedAnswers answers = new RecordedAnswers();
        for (ToyGrammar.Pair pair : pairs()) {
            add(
                    answers,
                    pair,
                    model.align(pair.source(), pair.target()),
                    model.probabilities(pair.source(), pair.target()));
        }
        return answers;
    }

    @Test
    void findsMostOfTheKnownLinks() {
        requireLearned(fresh(), "train()");
    }

    @Test
    void refinesTheModelOfAnyAligner() {
        requireLearned(
                Checks.surviving(
                        "another aligner's model to refine",
                        () -> plugin().refine(Samples.alignment(), Samples.corpus(), Job.silent(1))),
                "refine()");
    }

    @Test
    void linksLieWithinTheirPair() {
        AlignmentModel model = fresh();
        for (ToyGrammar.Pair pair : pairs()) {
            List<Link> links =
                    Checks.surviving("unseen words and empty sides", () -> model.align(pair.source(), pair.target()));
            require(
                    links.stream()
                            .allMatch(link -> Checks.isWithin(
                                    link, pair.source().size(), pair.target().size())),
                    "%s gets %s; a link is a source and a target position, counted from 0",
                    pair,
                    links);
            require(
                    model.bidirectional()
                            || links.stream().map(Link::source).distinct().count() == links.size(),
                    "%s gets %s; link a source word at most once, or let bidirectional() be true",
                    pair,
                    links);
        }
        if (model.maxLength() < 10_000) {
            int length = model.maxLength() + 1;
            require(
                    model.align(Collections.nCopies(length, "chien"), Collections.nCopies(length, "dog"))
                            .isEmpty(),
                    "a pair that is longer than maxLength() gets links");
        }
    }

    @Test
    void aWordsLinksShareAProbabilityOfAtMostOne() {
        AlignmentModel model = fresh();
        for (ToyGrammar.Pair pair : pairs()) {
            LinkProbabilities links = model.probabilities(pair.source(), pair.target());
            int sources = pair.source().size();
            int targets = pair.target().size();
            require(
                    links.sourceLength() == sources && links.targetLength() == targets,
                    "probabilities() has other lengths than %s",
                    pair);
            for (int each = 0; each < sources; each++) {
                int source = each;
                double[] shares = IntStream.range(0, targets)
                        .mapToDouble(to -> links.forward(source, to))
                        .toArray();
                // The default of probabilities() makes all best links certain, and a word may have several.
                boolean certain = model.bidirectional() && Arrays.stream(shares).allMatch(p -> p == 0 || p == 1);
                require(
                        certain
                                || (Arrays.stream(shares).allMatch(p -> p >= 0)
                                        && Arrays.stream(shares).sum() < 1.001),
                        "source word %d of %s chooses with %s; these must sum to at most 1",
                        source,
                        pair,
                        Arrays.toString(shares));
            }
        }
    }

    @Test
    void aCorpusInOtherVocabulariesIsAlignedAsItsPairsAre() {
        AlignmentModel model = fresh();
        List<ToyGrammar.Pair> pairs = pairs();
        CorpusAlignment alignment = model.over(ToyGrammar.corpusOf(pairs));
        RecordedAnswers answers = new RecordedAnswers();
        for (int each = 0; each < pairs.size(); each++) {
            add(answers, pairs.get(each), alignment.links(each), alignment.probabilities(each));
        }
        ask(model)
                .requireSame(
                        answers, RecordedAnswers.ROUNDING, "over() disagrees with align(); the corpus has its own ids");
    }

    @Test
    void aSavedModelAlignsAsBefore() throws IOException {
        AlignmentModel model = fresh();
        Path folder = newFolder();
        model.save(folder);
        ask(model)
                .requireSame(ask(load(folder)), RecordedAnswers.ROUNDING, "save() and load() lose a part of the model");
    }

    @Test
    void theLexiconListsProbabilitiesHighestFirst() {
        AlignmentModel model = fresh();
        require(model.lexicon(ToyGrammar.UNSEEN).isEmpty(), "lexicon() has an entry for a word that was never seen");
        for (String word : WORDS) {
            for (LexiconEntry entry : model.lexicon(word).stream().toList()) {
                for (Map<?, Double> shares : List.of(entry.translations(), entry.fertilities())) {
                    require(
                            Checks.descends(shares.values().stream().mapToDouble(p -> p))
                                    && shares.values().stream()
                                                    .mapToDouble(p -> p)
                                                    .sum()
                                            < 1.001,
                            "lexicon(\"%s\") has %s; put the most probable first, and let them sum to at most 1",
                            word,
                            shares);
                }
            }
        }
    }

    private AlignmentModel fresh() {
        return plugin().train(Samples.corpus(), Job.silent(1));
    }

    private static void requireLearned(AlignmentModel model, String method) {
        int right = 0;
        int all = 0;
        for (ToyGrammar.Pair pair : ToyGrammar.tests(40)) {
            List<Link> links = model.align(pair.source(), pair.target());
            right += (int) pair.links().stream().filter(links::contains).count();
            all += links.size() + pair.links().size();
        }
        double measure = 2.0 * right / all;
        require(
                measure >= 0.7,
                "after %s, the links have an F-measure of %.2f on a toy corpus, below 0.7; are the sides swapped?",
                method,
                measure);
    }

    private static List<ToyGrammar.Pair> pairs() {
        List<ToyGrammar.Pair> pairs = new ArrayList<>(ToyGrammar.tests(6));
        pairs.add(new ToyGrammar.Pair(List.of(), List.of("dog")));
        pairs.add(new ToyGrammar.Pair(List.of("chien"), List.of()));
        pairs.add(new ToyGrammar.Pair(List.of(), List.of()));
        pairs.add(new ToyGrammar.Pair(List.of("le", ToyGrammar.UNSEEN), List.of("the", ToyGrammar.UNSEEN, "dog")));
        return pairs;
    }

    private static void add(
            RecordedAnswers answers, ToyGrammar.Pair pair, List<Link> links, LinkProbabilities probabilities) {
        answers.add(pair, links);
        for (int source = 0; source < probabilities.sourceLength(); source++) {
            for (int target = 0; target < probabilities.targetLength(); target++) {
                answers.add(pair, probabilities.forward(source, target))
                        .add(pair, probabilities.reverse(source, target));
            }
        }
    }
}

package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.api.Job;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Option;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Checks an {@link EngineTrainer} and its {@link Engine}: options are well formed, a common word gets its translation,
 * a derivation gives the very output, and all that {@link ScorerContract} asks of a scorer. The engine is given a
 * {@link Memory} of {@link Samples#corpus}.
 *
 * <p>A specialist, such as an engine that only transliterates, need not translate common words nor copy unknown ones.
 * An engine that offers no translation of the corpus's commonest word is taken for one, unless {@link #isGeneral} says
 * otherwise. Give it {@link #moreInputs} for which it has options.
 */
public abstract class EngineContract extends ScoringContract<EngineTrainer, Engine> {
    /** For a subclass, which JUnit makes. */
    protected EngineContract() {
        super(EngineTrainer.class);
    }

    /**
     * Whether the engine is meant to translate any text, so that it must not pass as a specialist. By default false.
     */
    protected boolean isGeneral() {
        return false;
    }

    /** Sentences, as words, to check beside the kit's own, which are in French. By default there are none. */
    protected List<List<String>> moreInputs() {
        return List.of();
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train(corpus, Samples.alignment(), folder, job);
    }

    @Override
    final Engine load(Path folder) throws IOException {
        return plugin().load(folder, new UniformModel()).withMemory(new ListMemory(Samples.corpus()));
    }

    @Override
    final List<ScoringTrial> trials(Engine engine) {
        List<ScoringTrial> trials = new ArrayList<>();
        for (List<String> input : inputs(engine)) {
            List<Option> options = new ArrayList<>(propose(engine, input));
            options.addAll(SampleOption.allFor(input));
            trials.add(ScoringTrial.of(engine, input, options));
        }
        return trials;
    }

    @Test
    void optionsLieWithinTheirInput() throws IOException {
        Engine engine = trained();
        for (List<String> input : inputs(engine)) {
            propose(engine, input).forEach(option -> SampleOption.requireWellFormed(option, input));
        }
    }

    @Test
    void aCommonWordIsOfferedItsTranslation() throws IOException {
        Engine engine = trained();
        List<String> input = inputs(engine).get(0);
        boolean backwards = offers(engine, List.of("the"), "le");
        assumeTrue(backwards || !isSpecialist(engine), "it is a specialist");
        require(
                offers(engine, input, "the"),
                "no option for %s has 'the', to which the corpus always links 'le'; are the sides swapped?",
                input);
    }

    @Test
    void anUnknownWordIsCarriedThroughAsItIs() throws IOException {
        Engine engine = trained();
        assumeTrue(!isSpecialist(engine), "it is a specialist");
        List<String> input = List.of(ToyGrammar.UNSEEN);
        List<List<String>> offers = propose(engine, input).stream()
                .filter(option -> option.positions().length == 1)
                .map(Option::words)
                .toList();
        // The translator itself copies a word that no option covers alone.
        require(
                offers.isEmpty() || offers.contains(input),
                "the unknown word %s is offered only %s; offer a copy of it too, or nothing",
                input,
                offers);
    }

    @Test
    void aDerivationGivesTheVeryOutput() throws IOException {
        Engine engine = trained();
        for (ToyGrammar.Pair pair : ToyGrammar.tests(6)) {
            int length = pair.source().size();
            if (length <= engine.maxLength()) {
                engine.derive(pair.source(), pair.target())
                        .ifPresent(options -> require(
                                SampleOption.coverOnce(options, length)
                                        && SampleOption.wordsOf(options).equals(pair.target()),
                                "derive() gives %s for %s; cover the input once and spell the output",
                                options.stream().map(SampleOption::describe).toList(),
                                pair));
            }
        }
    }

    private boolean isSpecialist(Engine engine) {
        return !isGeneral() && !offers(engine, inputs(engine).get(0), "the");
    }

    private static boolean offers(Engine engine, List<String> input, String word) {
        return propose(engine, input).stream().anyMatch(option -> option.words().contains(word));
    }

    private List<List<String>> inputs(Engine engine) {
        return Stream.concat(ToyGrammar.inputs().stream(), moreInputs().stream())
                .map(input -> input.subList(0, Math.min(input.size(), engine.maxLength())))
                .toList();
    }

    private static List<Option> propose(Engine engine, List<String> input) {
        return Checks.surviving("the input " + input, () -> engine.propose(input));
    }
}

package bravo.mt.example.engine;

import bravo.mt.api.BadInputException;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates every chunk of the input. It keeps nothing of the memory, so an added pair counts at once. */
record ExampleEngine(
        ExampleResources resources,
        ExampleOptionScorer scorer,
        @Nullable Memory memory) implements Engine, ChunkCoverage {
    @Override
    public Engine withMemory(Memory examples) {
        return new ExampleEngine(resources, scorer, examples);
    }

    @Override
    public List<Option> propose(List<String> input) {
        return find(input).options();
    }

    @Override
    public Counts coverage(List<String> input) {
        return find(input).coverage();
    }

    @Override
    public List<Feature> features() {
        return scorer.features();
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return scorer.prepare(input, options);
    }

    private ExampleOptionFinder find(List<String> input) {
        if (memory == null) {
            throw new BadInputException(
                    "the engine 'example' needs a memory, and the model has none; set 'memory' and train again");
        }
        return new ExampleOptionFinder(resources, memory, input);
    }
}

package bravo.mt.lm.osm;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.lm.classes.ShardedWordClustering;
import bravo.mt.lm.shard.DerivedCorpus;
import bravo.mt.lm.smoothing.KneserNey;
import bravo.mt.support.WordClasses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/** The operation sequence model of Durrani et al. (2011, 2013), which scores translation and reordering as one. */
@Plugin(name = "operation-sequence", description = "N-grams of minimal translation units, gaps and jumps")
public record OperationSequence(
        @Setting("The model of the sequence of operations") LanguageModelTrainer model,

        @Setting(value = "Word classes to learn for each language; 0 keeps the words", min = 0, max = 10_000)
        int classes)
        implements ScorerTrainer, ShardTrainer {
    private static final String SOURCE = "source-classes.bin";
    private static final String TARGET = "target-classes.bin";
    private static final String SEQUENCE = "sequence";

    public OperationSequence() {
        this(new NgramTrainer(5, new KneserNey()), 0);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        if (classes > 0) {
            List<Text> sides = List.of(corpus.source(), corpus.target());
            List<WordClassMapper> learned = Parallel.map(
                    2,
                    job.threads(),
                    i -> new WordClassMapper(sides.get(i).vocabulary(), WordClasses.learn(sides.get(i), classes)));
            learned.get(0).write(folder.resolve(SOURCE));
            learned.get(1).write(folder.resolve(TARGET));
        }
        Text text = OperationText.of(
                corpus, alignment.over(corpus), names(folder.resolve(SOURCE)), names(folder.resolve(TARGET)), job);
        Text heldOut = new Text.Builder(text.vocabulary()).build();
        model.train(text, heldOut, Files.createDirectory(folder.resolve(SEQUENCE)), job);
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        List<Path> names = List.of();
        if (classes > 0) {
            names = List.of(folder.resolve(SOURCE), folder.resolve(TARGET));
            new WordClassMapper(corpus.source().vocabulary(), ShardedWordClustering.ofSource(corpus, classes))
                    .write(names.get(0));
            new WordClassMapper(corpus.target().vocabulary(), ShardedWordClustering.ofTarget(corpus, classes))
                    .write(names.get(1));
        }
        try (Blocks listed = ShardedOperationText.list(corpus, names, job);
                DerivedCorpus text = ShardedOperationText.number(listed, folder)) {
            ((ShardTrainer) model).train(text.corpus(), Files.createDirectory(folder.resolve(SEQUENCE)), job);
        }
    }

    @Override
    public boolean spreads() {
        return model instanceof ShardTrainer trainer && trainer.spreads();
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        LanguageModel sequence = model.load(folder.resolve(SEQUENCE));
        UnaryOperator<List<String>> sourceNames = names(folder.resolve(SOURCE));
        UnaryOperator<List<String>> targetNames = names(folder.resolve(TARGET));
        return new Scorer() {
            @Override
            public List<Feature> features() {
                return OperationScoring.features(classes == 0 ? "operations" : "class-operations");
            }

            @Override
            public Scoring prepare(List<String> input, List<Option> options) {
                return new OperationScoring(sequence, sourceNames.apply(input), options, targetNames);
            }
        };
    }

    private UnaryOperator<List<String>> names(Path file) throws IOException {
        return classes == 0 ? UnaryOperator.identity() : WordClassMapper.read(file);
    }
}

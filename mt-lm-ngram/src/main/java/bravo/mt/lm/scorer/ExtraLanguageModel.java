package bravo.mt.lm.scorer;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.LanguageModelScorer;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.lm.classes.ClassBasedTrainer;
import bravo.mt.lm.smoothing.KneserNey;
import java.io.IOException;
import java.nio.file.Path;

/** Trains any language model on the corpus's target side, to score beside the translator's own. */
@Plugin(name = "language-model", description = "A further language model; by default, 7-grams of 200 word classes")
public record ExtraLanguageModel(@Setting("The model") LanguageModelTrainer model)
        implements ScorerTrainer, ShardTrainer {
    public ExtraLanguageModel() {
        this(new ClassBasedTrainer(200, new NgramTrainer(7, new KneserNey())));
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        model.train(corpus.target(), new Text.Builder(corpus.target().vocabulary()).build(), folder, job);
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        Text heldOut = new Text.Builder(corpus.target().vocabulary()).build();
        ShardedCorpus alone =
                new ShardedCorpus(corpus.shards(), corpus.size(), corpus.source(), corpus.target(), heldOut);
        ((ShardTrainer) model).train(alone, folder, job);
    }

    @Override
    public boolean spreads() {
        return model instanceof ShardTrainer trainer && trainer.spreads();
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return new LanguageModelScorer(model.load(folder), new Feature("further-language-model", 0.4));
    }
}

package bravo.mt.config.step;

import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A plugin that learns from a corpus, whatever its kind. It can be sent to a cluster in a task. */
public interface TrainablePlugin {
    /** What a plugin may learn from. */
    record Material(Corpus pairs, Text heldOut, Supplier<AlignmentModel> alignment) {}

    Object plugin();

    /** The interface through which the plugin is trained. */
    Class<?> kind();

    /** Trains the plugin in memory. */
    void train(Material material, Path folder, Job job) throws IOException;

    /** Whether training does anything. */
    default boolean learns() {
        return true;
    }

    /** Whether training needs the whole corpus on one machine. */
    default boolean needsWhole() {
        return learns() && !(plugin() instanceof ShardTrainer trainer && trainer.spreads());
    }

    /** What messages call the plugin. */
    default String name() {
        return name(kind(), plugin());
    }

    static String name(Class<?> kind, Object plugin) {
        return "the " + PluginCatalog.kindName(kind) + " '" + PluginCatalog.nameOf(plugin) + "'";
    }

    /** A language model, which reads the target side. */
    record OfLanguageModel(LanguageModelTrainer plugin) implements TrainablePlugin {
        @Override
        public Class<?> kind() {
            return LanguageModelTrainer.class;
        }

        @Override
        public void train(Material material, Path folder, Job job) throws IOException {
            plugin.train(material.pairs().target(), material.heldOut(), folder, job);
        }
    }

    /** An aligner. */
    record OfAligner(Aligner plugin) implements TrainablePlugin {
        @Override
        public Class<?> kind() {
            return Aligner.class;
        }

        @Override
        public void train(Material material, Path folder, Job job) throws IOException {
            plugin.train(material.pairs(), job).save(folder);
        }
    }

    /** An engine. */
    record OfEngine(EngineTrainer plugin) implements TrainablePlugin {
        @Override
        public Class<?> kind() {
            return EngineTrainer.class;
        }

        @Override
        public void train(Material material, Path folder, Job job) throws IOException {
            plugin.train(material.pairs(), material.alignment().get(), folder, job);
        }
    }

    /** The morphology of a language. */
    record OfMorphology(MorphologyTrainer plugin, String language) implements TrainablePlugin {
        @Override
        public Class<?> kind() {
            return MorphologyTrainer.class;
        }

        @Override
        public void train(Material material, Path folder, Job job) throws IOException {
            plugin.train(language, material.pairs(), material.alignment().get(), folder, job);
        }
    }

    /** A scorer. One that keeps its interface's empty {@code train} learns nothing. */
    record OfScorer(ScorerTrainer plugin) implements TrainablePlugin {
        @Override
        public Class<?> kind() {
            return ScorerTrainer.class;
        }

        @Override
        public void train(Material material, Path folder, Job job) throws IOException {
            plugin.train(material.pairs(), material.alignment().get(), folder, job);
        }

        @Override
        public boolean learns() {
            try {
                Method train =
                        plugin.getClass().getMethod("train", Corpus.class, AlignmentModel.class, Path.class, Job.class);
                return !train.getDeclaringClass().equals(ScorerTrainer.class);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}

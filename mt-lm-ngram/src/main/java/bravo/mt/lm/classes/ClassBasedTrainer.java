package bravo.mt.lm.classes;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.lm.shard.DerivedCorpus;
import bravo.mt.lm.smoothing.KneserNey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Learns word classes, and trains any model on the text with each word replaced by its class. */
@Plugin(name = "class", description = "A model of word classes, times the probability of the word within its class")
public record ClassBasedTrainer(
        @Setting(value = "How many classes to learn", min = 1, max = 10_000)
        int classes,

        @Setting("The model of the sequence of classes") LanguageModelTrainer model)
        implements LanguageModelTrainer, ShardTrainer {
    private static final String MEMBERS = "classes.bin";
    private static final String SEQUENCE = "sequence";

    public ClassBasedTrainer() {
        this(400, new NgramTrainer(5, new KneserNey()));
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        ClassMembership membership;
        try (Job.Progress progress = job.start("learning " + classes + " word classes", 1)) {
            membership = ClassMembership.learn(text, classes);
            progress.advance(1);
        }
        membership.write(folder.resolve(MEMBERS));
        Vocabulary names = membership.classNames();
        model.train(
                membership.classify(text, names),
                membership.classify(heldOut, names),
                Files.createDirectory(folder.resolve(SEQUENCE)),
                job);
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        ClassMembership membership;
        try (Job.Progress progress = job.start("learning " + classes + " word classes", 1)) {
            membership = ClassMembership.learn(corpus, classes);
            progress.advance(1);
        }
        membership.write(folder.resolve(MEMBERS));
        Vocabulary names = membership.classNames();
        try (DerivedCorpus text = DerivedCorpus.renamed(corpus, membership.classesIn(names), names, folder)) {
            ((ShardTrainer) model).train(text.corpus(), Files.createDirectory(folder.resolve(SEQUENCE)), job);
        }
    }

    @Override
    public boolean spreads() {
        return model instanceof ShardTrainer trainer && trainer.spreads();
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return new ClassBasedModel(ClassMembership.read(folder.resolve(MEMBERS)), model.load(folder.resolve(SEQUENCE)));
    }
}

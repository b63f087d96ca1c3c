package bravo.mt.lm.mixture;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.lm.NgramTrainer;
import bravo.mt.lm.classes.ClassBasedTrainer;
import bravo.mt.lm.smoothing.KneserNey;
import bravo.mt.support.AtomicFiles;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Trains several models, and the weights with which their probabilities are added. */
@Plugin(name = "mixture", description = "A weighted sum of models, with the weights estimated on held-out text")
public record MixtureTrainer(
        @Setting("The models, each as {model: ...}, with 'text' and 'tokenizer' if it has a text of its own")
        List<MixturePart> parts,

        @Setting("Whether the weights follow how well each model knows the history; if not, they are constant")
        boolean contextual)
        implements LanguageModelTrainer {
    private static final String WEIGHTS = "weights.bin";
    /** With no held-out text, one sentence in this many stands in for it, up to about {@link #ENOUGH_SET_ASIDE}. */
    private static final int SET_ASIDE_ONE_IN = 10;

    private static final int ENOUGH_SET_ASIDE = 3_000;

    public MixtureTrainer {
        if (parts.isEmpty()) {
            throw new BadInputException("a mixture needs 'parts', as in [{model: ngram}, {model: class}]");
        }
        parts = List.copyOf(parts);
    }

    public MixtureTrainer() {
        this(
                List.of(
                        new MixturePart(new NgramTrainer(7, new KneserNey())),
                        new MixturePart(new NgramTrainer(3, new KneserNey())),
                        new MixturePart(new ClassBasedTrainer(100, new NgramTrainer(6, new KneserNey()))),
                        new MixturePart(new ClassBasedTrainer(400, new NgramTrainer(6, new KneserNey()))),
                        new MixturePart(new ClassBasedTrainer(1500, new NgramTrainer(7, new KneserNey())))),
                true);
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        if (heldOut.size() > 0) {
            trainParts(part -> true, text, heldOut, folder, job);
            estimateWeights(heldOut, folder, job);
            return;
        }
        // Picked by a hash, since a fixed stride can fall in step with a text that repeats itself.
        int oneIn = Math.max(SET_ASIDE_ONE_IN, text.size() / ENOUGH_SET_ASIDE);
        IntPredicate setAside = sentence -> sentence > 0 && HashCommon.mix(sentence) % oneIn == 0;
        Text unseen = text.filter(setAside);
        job.note("no held-out text: " + unseen.size() + " sentences stand in for it, and the parts are trained twice");
        trainParts(part -> true, text.filter(setAside.negate()), heldOut, folder, job);
        estimateWeights(unseen, folder, job);
        trainParts(part -> part.text() == null, text, heldOut, folder, job);
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return new MixtureModel(loadParts(folder), MixtureWeights.read(folder.resolve(WEIGHTS), parts.size()));
    }

    private void trainParts(Predicate<MixturePart> which, Text text, Text heldOut, Path folder, Job job)
            throws IOException {
        for (int part = 0; part < parts.size(); part++) {
            if (which.test(parts.get(part))) {
                Path own = folderOf(part, folder);
                AtomicFiles.delete(own);
                job.note("mixture, part " + (part + 1) + " of " + parts.size());
                parts.get(part).train(text, heldOut, Files.createDirectory(own), job);
            }
        }
    }

    private void estimateWeights(Text heldOut, Path folder, Job job) throws IOException {
        List<MixtureObservation> observations = MixtureObservation.of(heldOut, loadParts(folder), contextual);
        MixtureWeightEstimator.estimate(observations, parts.size(), job).write(folder.resolve(WEIGHTS));
    }

    private MixtureComponents loadParts(Path folder) throws IOException {
        List<LanguageModel> models = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            models.add(parts.get(part).model().load(folderOf(part, folder)));
        }
        return new MixtureComponents(models);
    }

    private static Path folderOf(int part, Path folder) {
        return folder.resolve("part-" + (part + 1));
    }
}

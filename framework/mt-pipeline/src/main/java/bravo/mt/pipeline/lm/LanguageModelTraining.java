package bravo.mt.pipeline.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Trains a language model on its own: n-grams into one file, and any other sort into a folder. */
public final class LanguageModelTraining {
    private final LanguageModelSettings settings;
    private final Path out;
    private final PluginCatalog catalog;

    /** Checks that the model can be stored at {@code out}, before any text is read. */
    public LanguageModelTraining(LanguageModelSettings settings, Path out, PluginCatalog catalog) throws IOException {
        this.settings = settings;
        this.out = out;
        this.catalog = catalog;
        if (settings.isNgram()) {
            LanguageModels.requireFilePlace(out);
        } else if (LanguageModels.isNamedArpa(out)) {
            throw new BadInputException("an ARPA file holds only n-grams, and cannot hold the language model '"
                    + PluginCatalog.nameOf(settings.languageModel()) + "'; give --out the name of a folder");
        } else {
            new LanguageModelFolder(out).place().requireReplaceable();
        }
    }

    /** Trains and stores the model. If that fails, an older one stays whole. */
    public void run(Text text, Text heldOut, Job job) throws IOException {
        LanguageModelTrainer trainer = settings.languageModel();
        AtomicFiles.Filler training = folder -> trainer.train(text, heldOut.in(text.vocabulary()), folder, job);
        if (!settings.isNgram()) {
            new LanguageModelFolder(out).write(settings, training);
            return;
        }
        AtomicFiles.withScratchFolder(out, folder -> {
            training.fill(folder);
            if (LanguageModels.isNamedArpa(out)) {
                catalog.get(LanguageModelFormat.class, "arpa").write(trainer.load(folder), out, job);
            } else {
                AtomicFiles.writeFile(out, temporary -> Files.move(onlyFileIn(folder), temporary));
            }
        });
    }

    private static Path onlyFileIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> files = entries.toList();
            if (files.size() != 1) {
                throw new IllegalStateException("an n-gram model is one file, not " + files);
            }
            return files.get(0);
        }
    }
}

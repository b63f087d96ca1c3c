package bravo.mt.translator.model;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.corpus.TranslationDirection;
import bravo.mt.support.AtomicFiles;
import bravo.mt.translator.memory.ExampleFactory;
import bravo.mt.translator.memory.MemoryCarryOver;
import bravo.mt.translator.memory.TranslationMemory;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Opens a model's translation memory, and preserves its added and removed pairs when the model is trained again. */
public final class ModelMemories {
    private ModelMemories() {}

    /** A model's memory alone, with none of its engines. */
    public static TranslationMemory open(ModelFolder folder, ModelSettings settings) throws IOException {
        return open(folder, settings, Tokenizers.load(settings, folder.path()), folder.memory());
    }

    /**
     * Fails before training starts if the path holds something other than a model, or added pairs that could not be
     * kept.
     */
    public static void requireKeepable(Path place, ModelSettings settings) throws IOException {
        TrainedFolder.ofModel(place).requireReplaceable();
        ModelFolder old = new ModelFolder(place);
        if (!Files.exists(old.memory())) {
            return;
        }
        Memory memory = openOld(old, settings);
        boolean hasAdded = IntStream.range(memory.trained(), memory.end())
                .anyMatch(index -> memory.example(index).isPresent());
        TranslationDirection oldLanguages =
                hasAdded ? old.languages().orElse(settings.languages()) : settings.languages();
        if (!oldLanguages.equals(settings.languages())) {
            throw new BadInputException(place + " has added pairs of " + oldLanguages.source() + " and "
                    + oldLanguages.target() + ", which a model of other languages cannot keep; choose another --out");
        }
    }

    /** Writes a model, whole or not at all. It takes over the additions and removals of any that it replaces. */
    public static void replaceModel(Path place, ModelSettings settings, Job job, AtomicFiles.Filler filler)
            throws IOException {
        ModelFolder old = new ModelFolder(place);
        if (!Files.exists(old.memory())) {
            TrainedFolder.ofModel(place).replace(filler);
            return;
        }
        Closeable marker = MemoryCarryOver.begin(place);
        try (marker) {
            Memory memory = openOld(old, settings);
            TrainedFolder.ofModel(place).replace(temporary -> {
                filler.fill(temporary);
                MemoryCarryOver.carry(place, memory, open(new ModelFolder(temporary), settings), job);
            });
        }
    }

    /** A model whose memory folder was taken away, to ship it without its corpus, starts an empty one. */
    static TranslationMemory open(ModelFolder folder, ModelSettings settings, Tokenizers tokenizers, Path memory)
            throws IOException {
        if (!Files.exists(memory)) {
            AtomicFiles.writeFolder(memory, empty -> createEmpty(settings, empty, Job.silent(1)));
        }
        ExampleFactory examples = new ExampleFactory(
                tokenizers.source(),
                tokenizers.target(),
                settings.languages().target(),
                () -> settings.aligner().load(folder.aligner()));
        return new TranslationMemory(settings.memory().open(memory), memory, folder.path(), examples);
    }

    /** Makes a memory with no pairs in a folder. */
    public static void createEmpty(ModelSettings settings, Path folder, Job job) throws IOException {
        Corpus none = new Corpus(Text.of(), Text.of());
        settings.memory().create(settings.languages().pair(), Pairs.of(List.of()), none, folder, job);
    }

    private static Memory openOld(ModelFolder old, ModelSettings settings) throws IOException {
        try {
            return settings.memory().open(old.memory());
        } catch (BadInputException | NoSuchFileException e) {
            throw new BadInputException(
                    "the pairs that were added to " + old.path() + " cannot be kept (" + e.getMessage()
                            + "); choose another --out, or move " + old.memory() + " away",
                    e);
        }
    }
}

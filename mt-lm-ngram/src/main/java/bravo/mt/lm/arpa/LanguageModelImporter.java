package bravo.mt.lm.arpa;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.store.NgramModel;
import bravo.mt.lm.store.StorageOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Imports an already trained n-gram model (ARPA or binary) by copying it, in binary form, into the model's folder. */
@Plugin(name = "file", description = "An existing n-gram model, in ARPA or binary form")
public record LanguageModelImporter(
        @Setting("The file; its words must be spelled as the tokenizer spells them") @Nullable
        InputFile path,

        @Setting(value = "Bits for each probability and back-off; 0 keeps them as they are", min = 0, max = 16)
        int quantize)
        implements LanguageModelTrainer {
    private static final String FILE = "ngrams.bin";

    public LanguageModelImporter() {
        this(null, StorageOptions.EXACT);
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        if (path == null) {
            throw new BadInputException("the language model 'file' needs a path, as in {type: file, path: en.arpa}");
        }
        BinaryFormat binary = new BinaryFormat(quantize);
        if (binary.recognizes(path)) {
            LanguageModel model = binary.read(path, job);
            if (quantize == StorageOptions.EXACT) {
                Files.copy(path.path(), folder.resolve(FILE));
            } else {
                binary.write(model, folder.resolve(FILE), job);
            }
        } else {
            ArpaReader.convert(path, folder.resolve(FILE), BinaryFormat.storage(quantize), job);
        }
        Vocabulary known = load(folder).vocabulary();
        int unknown = text.in(known).frequencies()[Vocabulary.UNKNOWN] - text.frequencies()[Vocabulary.UNKNOWN];
        if (unknown > text.tokens() / 10) {
            job.warn(path.path() + " lacks " + 100L * unknown / text.tokens()
                    + "% of the training text's words; check that both have the same language, tokenizer and case");
        }
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return NgramModel.open(folder.resolve(FILE));
    }
}

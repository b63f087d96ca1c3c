package bravo.mt.pipeline.run;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.StoredFormat;
import bravo.mt.support.StoredInput;
import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What the models learn from.
 *
 * @param pairs for the aligner and the engines
 * @param target for the language model: the target side of every pair, even of those that the vocabularies rule out
 * @param heldOut the target side of {@code dev}, in a vocabulary of its own, or nothing
 */
record TrainingText(Corpus pairs, Text target, Text heldOut) {
    static final StoredFormat FORMAT = new StoredFormat("training-text", 2);
    private static final String FILE = "text.bin";

    /** Reads and tokenizes a recipe's corpora, and applies its limits. */
    static TrainingText prepare(Recipe recipe, Job job) {
        Tokenizer tokenizer = recipe.model().tokenizer().untrained("");
        VocabularyLimits limits = recipe.task().vocabulary();
        Corpus read = withoutEmptySides(
                recipe.train().tokenize(tokenizer, recipe.task().corpus().limit(), job), job);
        Text target = limits.limitTarget(read.target());
        Corpus pairs = limits.limitPairs(new Corpus(read.source(), target));
        if (pairs.size() == 0) {
            throw new BadInputException(recipe.train().source().path()
                    + " leaves no pair to train on; check its text, and any limits on the vocabularies");
        }
        String within = pairs.size() == read.size()
                ? ""
                : String.format(Locale.ROOT, ", %,d within the vocabularies", pairs.size());
        job.note(String.format(Locale.ROOT, "corpus: %,d pairs%s", read.size(), within));
        Text heldOut = recipe.dev()
                .map(dev -> dev.tokenize(tokenizer, 0, Job.silent(1)).target())
                .orElse(Text.of());
        return new TrainingText(pairs, target, heldOut);
    }

    private static Corpus withoutEmptySides(Corpus corpus, Job job) {
        IntPredicate filled =
                pair -> corpus.source().length(pair) > 0 && corpus.target().length(pair) > 0;
        long empty = IntStream.range(0, corpus.size()).filter(filled.negate()).count();
        if (empty == 0) {
            return corpus;
        }
        job.note(
                String.format(Locale.ROOT, "corpus: skipped %,d of %,d pairs for an empty side", empty, corpus.size()));
        return corpus.filter(filled);
    }

    void save(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeVocabulary(pairs.source().vocabulary());
            out.writeVocabulary(target.vocabulary());
            write(out, pairs.source());
            write(out, pairs.target());
            out.writeVocabulary(heldOut.vocabulary());
            write(out, heldOut);
            if (target.size() == pairs.size()) {
                out.writeInt(0);
            } else {
                write(out, target);
            }
        });
    }

    static TrainingText load(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            Vocabulary sourceWords = in.readVocabulary();
            Vocabulary targetWords = in.readVocabulary();
            Corpus pairs = new Corpus(read(in, sourceWords), read(in, targetWords));
            Text heldOut = read(in, in.readVocabulary());
            Text target = read(in, targetWords);
            return new TrainingText(pairs, target.size() == 0 ? pairs.target() : target, heldOut);
        });
    }

    private static void write(StoredOutput out, Text text) throws IOException {
        out.writeInt(text.size());
        for (int sentence = 0; sentence < text.size(); sentence++) {
            out.writeInts(text.sentence(sentence));
        }
    }

    private static Text read(StoredInput in, Vocabulary vocabulary) throws IOException {
        Text.Builder text = new Text.Builder(vocabulary);
        for (int left = in.readInt(); left > 0; left--) {
            text.add(in.readInts());
        }
        return text.build();
    }
}

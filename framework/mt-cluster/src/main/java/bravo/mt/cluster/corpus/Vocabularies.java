package bravo.mt.cluster.corpus;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.cluster.BlockMessage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The words of a sharded corpus, which travel to the workers as a file. */
public record Vocabularies(Vocabulary source, Vocabulary target) {
    private static final StoredFormat FORMAT = new StoredFormat("vocabularies", 1);

    public static Vocabularies empty() {
        return new Vocabularies(new Vocabulary(), new Vocabulary());
    }

    public static Vocabularies load(Path file) throws IOException {
        return FORMAT.read(file, in -> new Vocabularies(in.readVocabulary(), in.readVocabulary()));
    }

    /** Returns the file. */
    public Path save(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeVocabulary(source);
            out.writeVocabulary(target);
        });
        return file;
    }

    /** Adds the words of a block {@code WORDS}. */
    void add(BlockMessage block) {
        block.readStrings().forEach(source::add);
        block.readStrings().forEach(target::add);
    }

    BlockMessage.Writer toBlock() {
        BlockMessage.Writer block = new BlockMessage.Writer(BlockMessage.Content.WORDS);
        for (Vocabulary side : List.of(source, target)) {
            block.writeStrings(
                    IntStream.range(1, side.size()).mapToObj(side::word).toList());
        }
        return block;
    }
}

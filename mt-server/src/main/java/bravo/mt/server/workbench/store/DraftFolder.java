package bravo.mt.server.workbench.store;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.StoredLists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One document on disk. Its sentences are in blocks, so that saving one costs the same in a document of any size. */
record DraftFolder(Path path) {
    private static final StoredFormat ABOUT = new StoredFormat("draft", 1);
    private static final StoredFormat ORIGINAL = new StoredFormat("draft-original", 1);
    private static final StoredFormat BLOCK = new StoredFormat("draft-sentences", 2, 1);
    private static final int BLOCK_SENTENCES = 100;
    private static final int CONFIRMED = 1;
    private static final int GIVEN = 2;

    /** The part of a document that never changes after it is added. */
    record About(String name, LanguagePair languages, int sentences) {}

    void create(OriginalFile file, List<DraftSentence> sentences) throws IOException {
        AtomicFiles.writeFolder(path, temporary -> {
            write(ABOUT, temporary.resolve("about"), out -> {
                out.writeString(file.name());
                out.writeString(file.languages().source());
                out.writeString(file.languages().target());
                out.writeInt(sentences.size());
            });
            write(ORIGINAL, temporary.resolve("original"), out -> out.writeBytes(file.bytes()));
            for (int from = 0; from < sentences.size(); from += BLOCK_SENTENCES) {
                int to = Math.min(from + BLOCK_SENTENCES, sentences.size());
                new DraftFolder(temporary).writeBlock(from, sentences.subList(from, to));
            }
        });
        AtomicFiles.sync(path.resolve(".."));
    }

    About about() throws IOException {
        return ABOUT.read(
                path.resolve("about"),
                in -> new About(in.readString(), new LanguagePair(in.readString(), in.readString()), in.readInt()));
    }

    byte[] original() throws IOException {
        return ORIGINAL.read(path.resolve("original"), StoredInput::readBytes);
    }

    List<DraftSentence> sentences() throws IOException {
        int count = about().sentences();
        List<DraftSentence> sentences = new ArrayList<>();
        for (int from = 0; from < count; from += BLOCK_SENTENCES) {
            sentences.addAll(readBlock(from));
        }
        return sentences;
    }

    DraftSentence sentence(int index) throws IOException {
        int count = about().sentences();
        if (index < 0 || index >= count) {
            throw new BadInputException("there is no sentence " + index + "; they go from 0 to " + (count - 1));
        }
        return readBlock(index).get(index % BLOCK_SENTENCES);
    }

    void put(int index, DraftSentence sentence) throws IOException {
        List<DraftSentence> block = readBlock(index);
        block.set(index % BLOCK_SENTENCES, sentence);
        writeBlock(index, block);
    }

    private Path blockOf(int index) {
        return path.resolve("sentences-" + index / BLOCK_SENTENCES);
    }

    private List<DraftSentence> readBlock(int index) throws IOException {
        return BLOCK.read(blockOf(index), in -> StoredLists.read(in, DraftFolder::readSentence));
    }

    private void writeBlock(int index, List<DraftSentence> block) throws IOException {
        write(BLOCK, blockOf(index), out -> StoredLists.write(block, out, DraftFolder::writeSentence));
    }

    private static DraftSentence readSentence(StoredInput in) throws IOException {
        List<String> literals = StoredLists.read(in, StoredInput::readString);
        int flags = in.readInt();
        return new DraftSentence(
                in.readString(),
                literals,
                in.readString(),
                (flags & CONFIRMED) != 0,
                in.readInt(),
                (flags & GIVEN) != 0,
                in.readString(),
                in.version() >= 2 ? in.readInt() : 0);
    }

    private static void writeSentence(DraftSentence sentence, StoredOutput out) throws IOException {
        StoredLists.write(sentence.literals(), out, (literal, to) -> to.writeString(literal));
        out.writeInt((sentence.confirmed() ? CONFIRMED : 0) | (sentence.given() ? GIVEN : 0));
        out.writeString(sentence.source());
        out.writeString(sentence.text());
        out.writeInt(sentence.keystrokes());
        out.writeString(sentence.taught());
        out.writeInt(sentence.version());
    }

    /** The new file is on the disk before it takes the old one's place, so that a power cut leaves one of them. */
    private static void write(StoredFormat format, Path file, StoredFormat.Body body) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            format.write(temporary, body);
            AtomicFiles.sync(temporary);
        });
        AtomicFiles.sync(file.resolveSibling("."));
    }
}

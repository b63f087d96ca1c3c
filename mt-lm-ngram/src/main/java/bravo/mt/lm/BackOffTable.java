package bravo.mt.lm;

import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.StoredFormat;
import java.io.IOException;
import java.nio.file.Path;

/** What is stored of a model: for each n-gram of a trie, the natural logarithms of its probability and its back-off. */
record BackOffTable(Vocabulary vocabulary, NgramTrie trie, float[] logProbabilities, float[] logBackOffs) {
    private static final StoredFormat FORMAT = new StoredFormat("n-gram model", 1);

    void write(Path file) throws IOException {
        FORMAT.write(file, out -> {
            out.writeVocabulary(vocabulary);
            out.writeInt(trie.order());
            out.writeFloats(logProbabilities);
            out.writeFloats(logBackOffs);
            for (int ngram = 0; ngram < trie.size(); ngram++) {
                if (trie.length(ngram) > 1) {
                    out.writeInt(trie.history(ngram));
                    out.writeInt(trie.word(ngram));
                }
            }
        });
    }

    static BackOffTable read(Path file) throws IOException {
        return FORMAT.read(file, in -> {
            Vocabulary vocabulary = in.readVocabulary();
            int order = in.readInt();
            float[] logProbabilities = in.readFloats();
            float[] logBackOffs = in.readFloats();
            NgramTrie trie = new NgramTrie(order, vocabulary.size(), logProbabilities.length);
            while (trie.size() < logProbabilities.length) {
                trie.add(in.readInt(), in.readInt());
            }
            return new BackOffTable(vocabulary, trie, logProbabilities, logBackOffs);
        });
    }
}

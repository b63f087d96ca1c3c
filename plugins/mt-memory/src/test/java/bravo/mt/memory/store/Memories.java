package bravo.mt.memory.store;

import bravo.mt.api.Job;
import bravo.mt.api.align.Link;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Small memories whose pairs translate a sentence by itself. */
final class Memories {
    private Memories() {}

    static Memory create(IndexedStore store, Path folder, int threads, String... sentences) throws IOException {
        Pairs text = Pairs.of(
                Stream.of(sentences).map(each -> new TextPair(each, each)).toList());
        Corpus words = new Corpus(Text.of(sentences), Text.of(sentences));
        store.create(new LanguagePair("fr", "en"), text, words, folder, Job.silent(threads));
        return store.open(folder);
    }

    static Example trained(String sentence) {
        return new Example(sentence, sentence, WhitespaceWords.of(sentence), WhitespaceWords.of(sentence), List.of());
    }

    static Example added(String sentence) {
        List<String> words = WhitespaceWords.of(sentence);
        List<Link> links = words.isEmpty() ? List.of() : List.of(new Link(words.size() - 1, 0));
        return new Example(" " + sentence + "  é😀\t\n", sentence, words, words, links);
    }
}

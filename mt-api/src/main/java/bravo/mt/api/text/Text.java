package bravo.mt.api.text;

import bravo.mt.api.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tokenized sentences of one language, as ids of a vocabulary. Immutable. */
public final class Text {
    private final Vocabulary vocabulary;
    /** Sentence {@code s} is {@code words[starts[s]..starts[s + 1])}. */
    private final int[] words;

    private final int[] starts;
    private final int size;

    private Text(Builder builder) {
        vocabulary = builder.vocabulary;
        words = builder.words;
        starts = builder.starts;
        size = builder.size;
    }

    /** A text, with a vocabulary of its own, of sentences whose words are separated by single spaces. */
    public static Text of(String... sentences) {
        Builder builder = new Builder(new Vocabulary());
        for (String sentence : sentences) {
            builder.add(sentence.isEmpty() ? List.of() : List.of(sentence.split(" ", -1)));
        }
        return builder.build();
    }

    /** What the ids mean. It may hold words that the text lacks, and the text may hold the unknown word. */
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The number of sentences. */
    public int size() {
        return size;
    }

    /** The number of words in all sentences. */
    public long tokens() {
        return starts[size];
    }

    /** The number of words in a sentence. */
    public int length(int sentence) {
        return starts[sentence + 1] - starts[sentence];
    }

    /** The id at a position of a sentence, both counted from 0. */
    public int word(int sentence, int position) {
        return words[starts[sentence] + position];
    }

    /** A copy of a sentence's ids. */
    public int[] sentence(int sentence) {
        return Arrays.copyOfRange(words, starts[sentence], starts[sentence + 1]);
    }

    /** A sentence's words, spelled out. */
    public List<String> words(int sentence) {
        return Arrays.stream(sentence(sentence)).mapToObj(vocabulary::word).toList();
    }

    /** How often each id of the vocabulary stands in the text. */
    public int[] frequencies() {
        int[] frequencies = new int[vocabulary.size()];
        for (int i = 0; i < starts[size]; i++) {
            frequencies[words[i]]++;
        }
        return frequencies;
    }

    /** The sentences whose numbers pass the test, with the same vocabulary. */
    public Text filter(IntPredicate keep) {
        Builder builder = new Builder(vocabulary);
        IntStream.range(0, size).filter(keep).forEach(sentence -> builder.add(sentence(sentence)));
        return builder.build();
    }

    /** The same sentences in the ids of another vocabulary, where the words that it lacks are unknown. */
    public Text in(Vocabulary other) {
        int[] ids = new int[vocabulary.size()];
        Arrays.setAll(ids, id -> id == Vocabulary.UNKNOWN ? id : other.id(vocabulary.word(id)));
        Builder builder = new Builder(other);
        builder.words = new int[starts[size]];
        Arrays.setAll(builder.words, i -> ids[words[i]]);
        builder.starts = starts;
        builder.size = size;
        return builder.build();
    }

    /** Collects sentences, whole or word by word. */
    public static final class Builder {
        private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

        private final Vocabulary vocabulary;
        private int[] words = new int[64];
        private int[] starts = new int[16];
        private int tokens;
        private int size;

        /** Starts an empty text, which shares the vocabulary and may add to it. */
        public Builder(Vocabulary vocabulary) {
            this.vocabulary = vocabulary;
        }

        /** Adds a sentence, and its new words to the vocabulary. */
        public void add(List<String> sentence) {
            for (String word : sentence) {
                addWord(vocabulary.add(word));
            }
            endSentence();
        }

        /** Adds a sentence of ids. */
        public void add(int[] sentence) {
            for (int id : sentence) {
                addWord(id);
            }
            endSentence();
        }

        /** Adds a word to the current sentence. */
        public void addWord(int id) {
            if (tokens == words.length) {
                words = grown(words);
            }
            words[tokens++] = id;
        }

        /** Ends the current sentence. */
        public void endSentence() {
            if (size + 1 == starts.length) {
                starts = grown(starts);
            }
            starts[++size] = tokens;
        }

        /** The sentences ended so far. */
        public Text build() {
            return new Text(this);
        }

        private static int[] grown(int[] array) {
            if (array.length == MAX_ARRAY) {
                throw new BadInputException("a text in memory holds at most 2 billion words; use a part of it");
            }
            return Arrays.copyOf(array, (int) Math.min(MAX_ARRAY, array.length * 3L / 2));
        }
    }
}

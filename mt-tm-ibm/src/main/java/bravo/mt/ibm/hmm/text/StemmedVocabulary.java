package bravo.mt.ibm.hmm.text;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** One language's lower-cased words, numbered from the most frequent, with their stems (prefixes) and frequencies. */
public final class StemmedVocabulary {
    private final Vocabulary words;
    private final int[] frequencies;
    private final int stemLength;
    private final Vocabulary stems = new Vocabulary();
    private final int[] stemOfWord;
    private final long[] stemFrequencies;
    private final long tokens;

    private StemmedVocabulary(Vocabulary words, int[] frequencies, int stemLength) {
        this.words = words;
        this.frequencies = frequencies;
        this.stemLength = stemLength;
        stemOfWord = new int[words.size()];
        for (int word = 1; word < words.size(); word++) {
            stemOfWord[word] = stems.add(SpellingFeatures.stem(words.word(word), stemLength));
        }
        stemFrequencies = new long[stems.size()];
        for (int word = 0; word < words.size(); word++) {
            stemFrequencies[stemOfWord[word]] += frequencies[word];
        }
        tokens = Arrays.stream(stemFrequencies).sum();
    }

    /** The words of a vocabulary that were seen, given how often each id was. */
    public static StemmedVocabulary of(Vocabulary written, long[] seen, int stemLength) {
        Object2IntOpenHashMap<String> folded = new Object2IntOpenHashMap<>();
        for (int id = 1; id < seen.length; id++) {
            if (seen[id] > 0) {
                folded.mergeInt(
                        SpellingFeatures.fold(written.word(id)), capped(seen[id]), (a, b) -> capped((long) a + b));
            }
        }
        List<Object2IntMap.Entry<String>> ranked = new ArrayList<>(folded.object2IntEntrySet());
        ranked.sort(Comparator.<Object2IntMap.Entry<String>>comparingInt(entry -> -entry.getIntValue())
                .thenComparing(Map.Entry::getKey));
        Vocabulary words = new Vocabulary();
        int[] frequencies = new int[ranked.size() + 1];
        frequencies[Vocabulary.UNKNOWN] = capped(seen[Vocabulary.UNKNOWN]);
        ranked.forEach(entry -> frequencies[words.add(entry.getKey())] = entry.getIntValue());
        return new StemmedVocabulary(words, frequencies, stemLength);
    }

    private static int capped(long frequency) {
        return (int) Math.min(frequency, Integer.MAX_VALUE);
    }

    public Vocabulary words() {
        return words;
    }

    public int stemCount() {
        return stems.size();
    }

    public int stem(int word) {
        return stemOfWord[word];
    }

    public long tokens() {
        return tokens;
    }

    /** How often a word was seen; an unseen one counts as seen once. */
    public int frequency(int word) {
        return Math.max(1, frequencies[word]);
    }

    public long stemFrequency(int stem) {
        return Math.max(1, stemFrequencies[stem]);
    }

    /** The log probability of the training text under its words' relative frequencies. */
    public double unigramLogLikelihood() {
        return Arrays.stream(frequencies)
                .filter(frequency -> frequency > 0)
                .mapToDouble(frequency -> frequency * Math.log((double) frequency / tokens))
                .sum();
    }

    /** Looks up words as they are written. */
    public StemmedTokens read(List<String> written) {
        StemmedTokens read = StemmedTokens.unknown(written.size());
        int position = 0;
        for (String word : written) {
            read(word, read, position++);
        }
        return read;
    }

    /** Looks up each word of a vocabulary, so that its sentences can be {@linkplain StemmedTokens#select selected}. */
    public StemmedTokens read(Vocabulary vocabulary) {
        StemmedTokens read = StemmedTokens.unknown(vocabulary.size());
        for (int id = 1; id < vocabulary.size(); id++) {
            read(vocabulary.word(id), read, id);
        }
        return read;
    }

    private void read(String written, StemmedTokens into, int position) {
        String folded = SpellingFeatures.fold(written);
        into.words()[position] = words.id(folded);
        into.stems()[position] = stems.id(SpellingFeatures.stem(folded, stemLength));
        into.cognateKeys()[position] = SpellingFeatures.cognateKey(folded);
    }

    public void write(StoredOutput out) throws IOException {
        out.writeVocabulary(words);
        out.writeInts(frequencies);
        out.writeInt(stemLength);
    }

    public static StemmedVocabulary load(StoredInput in) throws IOException {
        return new StemmedVocabulary(in.readVocabulary(), in.readInts(), in.readInt());
    }
}

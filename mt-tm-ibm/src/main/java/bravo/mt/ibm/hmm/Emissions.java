package bravo.mt.ibm.hmm;

import bravo.mt.api.text.Vocabulary;

/** Looks up the {@linkplain Direction emissions} of all links of a pair, both ways at once. Safe for many threads. */
final class Emissions {
    /** The count that is granted to words that are spelled alike. */
    private static final float ALIKE = 5;
    /** Most pairs that the tables hold are met between this many words, and a plain array spares their search. */
    private static final int FREQUENT = 512;

    private final Parameters model;
    /** By source word, and then by target word and direction: what the pair's counts add to its emissions. */
    private final float[][] frequent;

    Emissions(Parameters model) {
        this.model = model;
        int targets = Math.min(FREQUENT, model.target().words().size());
        frequent = new float[Math.min(FREQUENT, model.source().words().size())][2 * targets];
        for (int s = 1; s < frequent.length; s++) {
            for (int t = 1; t < targets; t++) {
                lookUp(s, model.source().stem(s), t, model.target().stem(t), frequent[s], 2 * t);
            }
        }
    }

    Parameters model() {
        return model;
    }

    /** Sets the {@linkplain Trellis#emissions emissions} of the two trellises. */
    void fill(Tokens source, Tokens target, float[][] forward, float[][] reverse) {
        fillPriors(model.forward(), target, source, forward);
        fillPriors(model.reverse(), source, target, reverse);
        int[] words = target.words();
        int[] positions = new int[words.length];
        int rare = sortRareFirst(words, positions);
        int[] passed = new int[words.length];
        float[] both = new float[2];
        for (int s = 0; s < source.length(); s++) {
            int word = source.words()[s];
            int stem = source.stems()[s];
            float[] row = forward[s];
            int searched = isFrequent(word) ? rare : words.length;
            for (int each = searched; each < words.length; each++) {
                int t = positions[each];
                row[t + 1] += frequent[word][2 * words[t]];
                reverse[t][s + 1] += frequent[word][2 * words[t] + 1];
            }
            int count = model.stems().screen(stem, target.stems(), positions, searched, passed);
            for (int each = 0; each < count; each++) {
                int t = passed[each];
                lookUp(word, stem, words[t], target.stems()[t], both, 0);
                row[t + 1] += both[0];
                reverse[t][s + 1] += both[1];
            }
        }
        addLikenesses(source, target, forward, reverse);
    }

    private static boolean isFrequent(int word) {
        return word != Vocabulary.UNKNOWN && word < FREQUENT;
    }

    /** Lists the positions of the rare words and then of the frequent ones, and returns how many are rare. */
    private static int sortRareFirst(int[] words, int[] positions) {
        int rare = 0;
        int last = words.length;
        for (int position = 0; position < words.length; position++) {
            positions[isFrequent(words[position]) ? --last : rare++] = position;
        }
        return rare;
    }

    /** Gives every link the emission of a pair that was never counted. */
    private static void fillPriors(Direction direction, Tokens given, Tokens produced, float[][] emissions) {
        float[] weights = new float[given.length() + 1];
        for (int word = 0; word < given.length(); word++) {
            weights[word + 1] = direction.prior() * direction.stemWeight(given.words()[word], given.stems()[word]);
        }
        for (int step = 0; step < produced.length(); step++) {
            Rows.scale(weights, direction.stemRarity(produced.stems()[step]), emissions[step], 0, weights.length);
            emissions[step][0] = direction.nullEmission(produced.words()[step]);
        }
    }

    /** Puts what a pair's counts add to its forward and its reverse emission at an index and the next. */
    private void lookUp(int sourceWord, int sourceStem, int targetWord, int targetStem, float[] into, int index) {
        float there = 0;
        float back = 0;
        int slot = model.stems().find(sourceStem, targetStem);
        if (slot != PairTable.ABSENT) {
            there = model.forward().ofStems(model.stems().forward(slot), targetWord, targetStem, sourceStem);
            back = model.reverse().ofStems(model.stems().reverse(slot), sourceWord, sourceStem, targetStem);
            slot = model.words().find(sourceWord, targetWord);
        }
        if (slot != PairTable.ABSENT) {
            there += model.forward().ofWords(model.words().forward(slot), targetWord, sourceWord);
            back += model.reverse().ofWords(model.words().reverse(slot), sourceWord, targetWord);
        }
        into[index] = there;
        into[index + 1] = back;
    }

    private void addLikenesses(Tokens source, Tokens target, float[][] forward, float[][] reverse) {
        for (int s = 0; s < source.length(); s++) {
            int likeness = source.likenesses()[s];
            for (int t = 0; t < target.length(); t++) {
                if (target.likenesses()[t] == likeness && likeness != Spelling.UNLIKE) {
                    int sourceStem = source.stems()[s];
                    int targetStem = target.stems()[t];
                    forward[s][t + 1] += model.forward().ofStems(ALIKE, target.words()[t], targetStem, sourceStem);
                    reverse[t][s + 1] += model.reverse().ofStems(ALIKE, source.words()[s], sourceStem, targetStem);
                }
            }
        }
    }
}

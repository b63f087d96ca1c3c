package bravo.mt.testkit;

import bravo.mt.api.align.Link;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A toy French and English with what makes translation hard: adjectives change sides, <i>ne ... pas</i> has a gap,
 * <i>prend</i> depends on its object, nouns have two forms, and names are rare.
 */
final class ToyGrammar {
    static final int PAIRS = 300;

    /** The number of training pairs: enough for two shards, and for a trainer to share among threads. */
    static final int MANY_PAIRS = ShardedCorpus.GRAIN + PAIRS;

    static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");

    /** A word that no sentence has, and that looks like none. */
    static final String UNSEEN = "zxqwy";

    private static final List<Word> SINGULAR = words("le=the un=a ce=this");
    private static final List<Word> PLURAL = words("deux=two ces=these");
    private static final List<Word> NOUNS =
            words("chien=dog chat=cat livre=book train=train jardin=garden fermier=farmer"
                    + " lapin=rabbit arbre=tree médecin=doctor voisin=neighbour camion=truck renard=fox");
    private static final List<Word> ADJECTIVES = words("noir=black rouge=red lent=slow lourd=heavy calme=quiet");
    private static final List<Word> VERBS = words("voit=sees aime=likes prend=takes cherche=seeks suit=follows");
    private static final List<Word> OTHERS = words("ne=not pas=not prend=makes décision=decision une=a .=.");
    private static final List<String> SYLLABLES = List.of("ba do fi gu ka lo mi nu ro ti".split(" ", -1));

    /** The translations of each source word, the usual one first. */
    static final Map<String, List<String>> DICTIONARY = dictionary();

    private record Word(String source, String target) {
        Word plural() {
            return new Word(source + "s", target + "s");
        }
    }

    /** A sentence and its translation. */
    record Pair(List<String> source, List<String> target) {
        List<Link> links() {
            return Samples.alignment().align(source, target);
        }
    }

    private ToyGrammar() {}

    static Corpus corpus(int size) {
        return corpusOf(pairs(size, 1));
    }

    /** Pairs that are drawn apart from those of any corpus. */
    static List<Pair> tests(int count) {
        return pairs(count, 2);
    }

    static Text heldOut(Text training) {
        return corpusOf(pairs(40, 3)).target().in(training.vocabulary());
    }

    /**
     * The sample corpus with some sides emptied, and its rarest word replaced by the unknown word, as a vocabulary
     * limit would do.
     */
    static Corpus corpusWithHoles() {
        List<Pair> pairs = new ArrayList<>(pairs(PAIRS, 1));
        pairs.set(0, new Pair(List.of(), List.of()));
        pairs.set(7, new Pair(List.of(), pairs.get(7).target()));
        pairs.set(PAIRS - 1, new Pair(pairs.get(PAIRS - 1).source(), List.of()));
        Corpus whole = corpusOf(pairs);
        Corpus known = corpusOf(pairs.subList(0, PAIRS / 2));
        return new Corpus(
                whole.source().in(known.source().vocabulary()),
                whole.target().in(known.target().vocabulary()));
    }

    /** Inputs of at least one word: ordinary ones, and some with unseen words. */
    static List<List<String>> inputs() {
        return Stream.concat(
                        Stream.of(split("le chien noir ne voit pas un " + UNSEEN + " ."), split("chat"), split(UNSEEN)),
                        tests(3).stream().map(Pair::source))
                .toList();
    }

    static List<String> split(String sentence) {
        return sentence.isEmpty() ? List.of() : List.of(sentence.split(" ", -1));
    }

    static Corpus corpusOf(List<Pair> pairs) {
        Text.Builder source = new Text.Builder(new Vocabulary());
        Text.Builder target = new Text.Builder(new Vocabulary());
        for (Pair pair : pairs) {
            source.add(pair.source());
            target.add(pair.target());
        }
        return new Corpus(source.build(), target.build());
    }

    private static List<Pair> pairs(int count, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> sentence(random)).limit(count).toList();
    }

    private static Pair sentence(Random random) {
        Pair pair = new Pair(new ArrayList<>(), new ArrayList<>());
        nounPhrase(pair, random, false);
        if (random.nextInt(5) == 0) {
            return pair;
        }
        Word verb = pick(VERBS, random);
        boolean decides = verb.source().equals("prend") && random.nextInt(5) < 2;
        boolean negated = random.nextInt(4) == 0;
        add(pair, negated ? "ne " + verb.source() + " pas" : verb.source(), decides ? "makes" : verb.target());
        add(pair, "", negated ? "not" : "");
        if (decides) {
            add(pair, "une décision", "a decision");
        } else {
            nounPhrase(pair, random, random.nextInt(3) == 0);
        }
        if (random.nextBoolean()) {
            add(pair, ".", ".");
        }
        return pair;
    }

    private static void nounPhrase(Pair pair, Random random, boolean plural) {
        if (random.nextInt(10) == 0) {
            String name = pick(SYLLABLES, random) + pick(SYLLABLES, random);
            add(pair, name, name);
            return;
        }
        Word article = pick(plural ? PLURAL : SINGULAR, random);
        Word noun = plural ? pick(NOUNS, random).plural() : pick(NOUNS, random);
        add(pair, article.source(), article.target());
        if (!plural && random.nextInt(3) == 0) {
            Word adjective = pick(ADJECTIVES, random);
            add(pair, noun.source() + " " + adjective.source(), adjective.target() + " " + noun.target());
        } else {
            add(pair, noun.source(), noun.target());
        }
    }

    private static void add(Pair pair, String source, String target) {
        pair.source().addAll(split(source));
        pair.target().addAll(split(target));
    }

    /** Earlier items are more frequent, so that counts range from one to many. */
    private static <T> T pick(List<T> items, Random random) {
        return items.get(Math.min(random.nextInt(items.size()), random.nextInt(items.size())));
    }

    private static List<Word> words(String entries) {
        return split(entries).stream()
                .map(entry -> entry.split("=", -1))
                .map(sides -> new Word(sides[0], sides[1]))
                .toList();
    }

    private static Map<String, List<String>> dictionary() {
        List<Word> words = new ArrayList<>();
        List.of(SINGULAR, PLURAL, NOUNS, ADJECTIVES, VERBS, OTHERS).forEach(words::addAll);
        NOUNS.forEach(noun -> words.add(noun.plural()));
        SYLLABLES.forEach(first -> SYLLABLES.forEach(second -> words.add(new Word(first + second, first + second))));
        return Collections.unmodifiableMap(words.stream()
                .collect(Collectors.groupingBy(
                        Word::source,
                        TreeMap::new,
                        Collectors.mapping(Word::target, Collectors.toUnmodifiableList()))));
    }
}

package bravo.mt.example.align;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.words.Language;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Section 2's associations: a source word goes with the target words that the dictionary gives for it or, failing
 * those, with their other forms and their synonyms. Safe for many threads.
 */
final class WordAssociator {
    private final BilingualDictionary dictionary;
    private final Language language;
    private final MinorWords minor;
    private final boolean synonyms;
    private final boolean manyToOne;
    private final Map<String, Headword> headwords = new ConcurrentHashMap<>();
    private final Map<String, Form> forms = new ConcurrentHashMap<>();
    private final Map<String, Integer> stems = new ConcurrentHashMap<>();
    private final AtomicInteger lastStem = new AtomicInteger();

    /** A target word. {@code bit} is its bit in a 64-bit Bloom filter. Only a content word has meanings. */
    private record Form(String lower, long bit, int[] meanings, boolean insertable) {}

    /** A source word: its translations, their Bloom filter and meanings, and the multiword entries that it starts. */
    private record Headword(
            Set<String> translations, long bits, IntSet meanings, List<Entry> longer, boolean elidable) {}

    WordAssociator(
            BilingualDictionary dictionary, Language target, MinorWords minor, boolean synonyms, boolean manyToOne) {
        this.dictionary = dictionary;
        this.language = target;
        this.minor = minor;
        this.synonyms = synonyms;
        this.manyToOne = manyToOne;
    }

    /** A pair with its associations, among which are some links that are known. */
    AssociatedPair associate(List<String> source, List<String> target, List<Link> known) {
        Headword[] heads = new Headword[source.size()];
        Form[] words = new Form[target.size()];
        boolean[] elidable = new boolean[heads.length];
        boolean[] insertable = new boolean[words.length];
        for (int at = 0; at < words.length; at++) {
            words[at] = form(target.get(at));
            insertable[at] = words[at].insertable();
        }
        AssociationMatrix grid = new AssociationMatrix(heads.length, words.length);
        known.forEach(link -> grid.add(link.source(), link.target()));
        for (int at = 0; at < heads.length; at++) {
            heads[at] = cached(headwords, source.get(at), this::headword);
            elidable[at] = heads[at].elidable();
            if (grid.sources().isUnassociated(at)) {
                addTranslations(at, heads[at], words, grid);
            }
        }
        for (int at = 0; at < heads.length; at++) {
            addLonger(source, at, heads[at], words, grid);
        }
        for (int at = 0; synonyms && at < heads.length; at++) {
            if (grid.sources().isUnassociated(at)) {
                addRelatives(at, heads[at], words, grid);
            }
        }
        return new AssociatedPair(source, target, grid, elidable, insertable, manyToOne);
    }

    private static void addTranslations(int source, Headword head, Form[] words, AssociationMatrix grid) {
        for (int at = 0; at < words.length; at++) {
            if ((head.bits() & words[at].bit()) != 0 && head.translations().contains(words[at].lower())) {
                grid.add(source, at);
            }
        }
    }

    private static void addLonger(List<String> source, int from, Headword head, Form[] words, AssociationMatrix grid) {
        if (head.longer().isEmpty() || from + 1 == source.size()) {
            return;
        }
        String next = source.get(from + 1).toLowerCase(Locale.ROOT);
        int hash = next.hashCode();
        for (Entry entry : head.longer()) {
            if (entry.source().get(1).hashCode() == hash && entry.standsAt(source, from)) {
                for (int at = 0; at < words.length; at++) {
                    if (entry.target().contains(words[at].lower())) {
                        for (int each = 0; each < entry.source().size(); each++) {
                            grid.add(from + each, at);
                        }
                    }
                }
            }
        }
    }

    private static void addRelatives(int source, Headword head, Form[] words, AssociationMatrix grid) {
        for (int at = 0; at < words.length && !head.meanings().isEmpty(); at++) {
            if (grid.targets().isUnassociated(at) && holdsAny(head.meanings(), words[at].meanings())) {
                grid.add(source, at);
            }
        }
    }

    private static boolean holdsAny(IntSet set, int[] values) {
        for (int value : values) {
            if (set.contains(value)) {
                return true;
            }
        }
        return false;
    }

    private Form form(String word) {
        return cached(forms, word, absent -> {
            String lower = word.toLowerCase(Locale.ROOT);
            boolean content = synonyms && Character.isLetter(lower.codePointAt(0)) && !language.isFunctionWord(lower);
            return new Form(
                    lower,
                    1L << lower.hashCode(),
                    content ? meanings(lower) : new int[0],
                    minor.insertable().contains(lower));
        });
    }

    /** The word's senses, which all forms of its root share, and a negative number for its stem. */
    private int[] meanings(String word) {
        int stem = stems.computeIfAbsent(language.stem(word), absent -> lastStem.decrementAndGet());
        return IntStream.concat(
                        IntStream.of(stem), language.senses(word).stream().mapToInt(Integer::intValue))
                .toArray();
    }

    /** Tries {@code get} first: nearly every word is cached, and {@code computeIfAbsent} may take a lock. */
    private static <T> T cached(Map<String, T> cache, String word, Function<String, T> make) {
        T known = cache.get(word);
        return known != null ? known : cache.computeIfAbsent(word, make);
    }

    /** As in section 3, a translation of several words is split into single words, without the insertable ones. */
    private Headword headword(String word) {
        Set<String> translations = new HashSet<>();
        IntSet meanings = new IntOpenHashSet();
        List<Entry> longer = new ArrayList<>();
        long bits = 0;
        for (Entry entry : dictionary.entries(word)) {
            List<Form> parts = entry.target().stream().map(this::form).toList();
            if (entry.source().size() == 1) {
                for (Form part : parts) {
                    if ((manyToOne || parts.size() == 1 || !part.insertable()) && translations.add(part.lower())) {
                        bits |= part.bit();
                        meanings.addAll(IntList.of(part.meanings()));
                    }
                }
            } else if (manyToOne) {
                longer.add(new Entry(
                        entry.source(), parts.stream().map(Form::lower).toList(), entry.direct(), entry.inverse()));
            }
        }
        return new Headword(
                translations, bits, meanings, longer, minor.elidable().contains(word.toLowerCase(Locale.ROOT)));
    }
}

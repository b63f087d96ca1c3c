package bravo.mt.example.align;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.BilingualDictionary;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.words.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Section 2's associations: a source word goes with the target words that the dictionary gives for it or, failing
 * those, with their other forms and their synonyms. Safe for many threads.
 */
final class Associator {
    private final BilingualDictionary dictionary;
    private final Language language;
    private final MinorWords minor;
    private final boolean synonyms;
    private final boolean manyToOne;
    private final Map<String, Headword> headwords = new ConcurrentHashMap<>();
    private final Map<String, Form> forms = new ConcurrentHashMap<>();

    /** A target word; {@code bit} is one of 64, by its hash. */
    private record Form(String lower, long bit, boolean content, boolean insertable) {}

    /** A source word: its translations, their bits, those that are content words, and the longer entries it starts. */
    private record Headword(
            Set<String> translations, long bits, List<String> content, List<Entry> longer, boolean elidable) {}

    Associator(BilingualDictionary dictionary, Language target, MinorWords minor, boolean synonyms, boolean manyToOne) {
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
        Grid grid = new Grid(heads.length, words.length);
        known.forEach(link -> grid.add(link.source(), link.target()));
        for (int at = 0; at < heads.length; at++) {
            heads[at] = headwords.computeIfAbsent(source.get(at), this::headword);
            elidable[at] = heads[at].elidable();
            if (grid.sources().isFree(at)) {
                addTranslations(at, heads[at], words, grid);
            }
        }
        for (int at = 0; at < heads.length; at++) {
            addLonger(source, at, heads[at], words, grid);
        }
        for (int at = 0; synonyms && at < heads.length; at++) {
            if (grid.sources().isFree(at)) {
                addRelatives(at, heads[at], words, grid);
            }
        }
        return new AssociatedPair(source, target, grid, elidable, insertable, manyToOne);
    }

    private static void addTranslations(int source, Headword head, Form[] words, Grid grid) {
        for (int at = 0; at < words.length; at++) {
            if ((head.bits() & words[at].bit()) != 0 && head.translations().contains(words[at].lower())) {
                grid.add(source, at);
            }
        }
    }

    private static void addLonger(List<String> source, int from, Headword head, Form[] words, Grid grid) {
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

    private void addRelatives(int source, Headword head, Form[] words, Grid grid) {
        for (int at = 0; at < words.length; at++) {
            if (words[at].content() && grid.targets().isFree(at) && areRelated(head.content(), words[at].lower())) {
                grid.add(source, at);
            }
        }
    }

    /** Two forms of one root share all their senses, so senses stand for roots as well. */
    private boolean areRelated(List<String> translations, String word) {
        String stem = language.stem(word);
        Set<Integer> senses = language.senses(word);
        for (String translation : translations) {
            if (language.stem(translation).equals(stem)
                    || !Collections.disjoint(senses, language.senses(translation))) {
                return true;
            }
        }
        return false;
    }

    private Form form(String word) {
        return forms.computeIfAbsent(word, absent -> {
            String lower = word.toLowerCase(Locale.ROOT);
            boolean content = Character.isLetter(lower.codePointAt(0)) && !language.isFunctionWord(lower);
            return new Form(
                    lower, 1L << lower.hashCode(), content, minor.insertable().contains(lower));
        });
    }

    /** As in section 3, a definition of several words is split, and loses the frequent ones. */
    private Headword headword(String word) {
        Set<String> translations = new HashSet<>();
        List<String> content = new ArrayList<>();
        List<Entry> longer = new ArrayList<>();
        long bits = 0;
        for (Entry entry : dictionary.entries(word)) {
            List<Form> parts = entry.target().stream().map(this::form).toList();
            if (entry.source().size() == 1) {
                for (Form part : parts) {
                    if ((manyToOne || parts.size() == 1 || !part.insertable()) && translations.add(part.lower())) {
                        bits |= part.bit();
                        if (part.content()) {
                            content.add(part.lower());
                        }
                    }
                }
            } else if (manyToOne) {
                longer.add(new Entry(
                        entry.source(), parts.stream().map(Form::lower).toList(), entry.direct(), entry.inverse()));
            }
        }
        return new Headword(
                translations, bits, content, longer, minor.elidable().contains(word.toLowerCase(Locale.ROOT)));
    }
}

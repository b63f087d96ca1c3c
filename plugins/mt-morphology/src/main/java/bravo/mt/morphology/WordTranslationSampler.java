package bravo.mt.morphology;

import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Gives a visitor the first occurrences of each source word, ignoring case, each with the target words that it is
 * linked to. For one thread.
 */
final class WordTranslationSampler {
    private static final int BLOCK = 2000;
    private static final int MAX_WORDS = 3;

    /** A word's translations are known well enough after this many occurrences. */
    private static final int MAX_OCCURRENCES = 1000;

    private final int[] groups;
    private final int[] seen;
    private final Visitor visitor;

    /** Takes a word's {@linkplain #groups group} and its translation's ids, which are none if it has no good one. */
    interface Visitor {
        void visit(int group, IntList translation);
    }

    WordTranslationSampler(int[] groups, Visitor visitor) {
        this.groups = groups;
        this.visitor = visitor;
        seen = new int[groups.length];
    }

    /** Groups words that differ only in case: maps each id to its group's lowest, and a non-word to the unknown id. */
    static int[] groups(Vocabulary vocabulary) {
        Map<String, Integer> firsts = new HashMap<>();
        int[] groups = new int[vocabulary.size()];
        for (int id = 1; id < groups.length; id++) {
            String word = vocabulary.word(id);
            if (NormalizedWord.isWord(word)) {
                groups[id] = firsts.merge(word.toLowerCase(Locale.ROOT), id, Math::min);
            }
        }
        return groups;
    }

    /** Goes through a corpus in its order, and aligns only the pairs in which some word is still wanted. */
    void read(Corpus corpus, AlignmentModel alignment, int threads) {
        CorpusAlignment aligned = alignment.over(corpus);
        for (int start = 0; start < corpus.size(); start += BLOCK) {
            int[] pairs = IntStream.range(start, Math.min(start + BLOCK, corpus.size()))
                    .filter(pair -> wantsAny(corpus.source().sentence(pair)))
                    .toArray();
            List<List<Link>> links = Parallel.map(pairs.length, threads, each -> aligned.links(pairs[each]));
            for (int each = 0; each < pairs.length; each++) {
                read(corpus, pairs[each], links.get(each));
            }
        }
    }

    /** Gives one occurrence to the visitor, unless its group already has enough. */
    void offer(int group, IntList translation) {
        if (wants(group)) {
            seen[group]++;
            visitor.visit(group, translation);
        }
    }

    private boolean wants(int group) {
        return group != Vocabulary.UNKNOWN && seen[group] < MAX_OCCURRENCES;
    }

    private boolean wantsAny(int[] sentence) {
        return Arrays.stream(sentence).anyMatch(word -> wants(groups[word]));
    }

    private void read(Corpus corpus, int pair, List<Link> links) {
        for (int position = 0; position < corpus.source().length(pair); position++) {
            int group = groups[corpus.source().word(pair, position)];
            if (wants(group)) {
                offer(group, translation(corpus.target(), pair, position, links));
            }
        }
    }

    private static IntList translation(Text target, int pair, int position, List<Link> links) {
        int first = Integer.MAX_VALUE;
        int last = -1;
        for (Link link : links) {
            if (link.source() == position) {
                first = Math.min(first, link.target());
                last = Math.max(last, link.target());
            }
        }
        if (last < 0 || last - first >= MAX_WORDS) {
            return IntList.of();
        }
        IntList words = IntList.of(Arrays.copyOfRange(target.sentence(pair), first, last + 1));
        return words.contains(Vocabulary.UNKNOWN) ? IntList.of() : words;
    }
}

package bravo.mt.memory.learner;

import bravo.mt.api.memory.Example;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds links for the words that the model's aligner never saw: by their spelling, and then among the leftovers. */
final class LinkRepair {
    /** Words that share so many first letters, accents aside, are taken for cognates. */
    private static final int PREFIX = 4;
    /** How far from its expected place a leftover word's translation may stand. */
    private static final int REACH = 3;
    /** How far from its expected place a cognate may stand: anywhere in a sentence, but not in a whole document. */
    private static final int COGNATE_REACH = 250;

    private final List<String> source;
    private final List<String> target;
    private final TargetWordStatistics familiarity;
    private final boolean[] content;
    private final PairLinks links;

    private LinkRepair(Example example, TargetWordStatistics familiarity) {
        this.familiarity = familiarity;
        source = example.sourceWords();
        target = example.targetWords();
        content = new boolean[target.size()];
        for (int at = 0; at < content.length; at++) {
            content[at] = familiarity.isContent(target.get(at));
        }
        links = new PairLinks(source.size(), target.size());
        example.links().forEach(link -> links.add(link.source(), link.target()));
    }

    static PairLinks of(Example example, TargetWordStatistics familiarity) {
        LinkRepair repair = new LinkRepair(example, familiarity);
        repair.linkCognates();
        repair.linkLeftovers();
        repair.linkLastPair();
        repair.completeTerms();
        return repair.links;
    }

    private void linkCognates() {
        List<String> sourceKeys = source.stream().map(LinkRepair::key).toList();
        List<String> targetKeys = target.stream().map(LinkRepair::key).toList();
        Set<String> keysInTarget = new HashSet<>(targetKeys);
        for (int word = 0; word < source.size(); word++) {
            String key = sourceKeys.get(word);
            if (key.length() < PREFIX
                    || !keysInTarget.contains(key)
                    || links.targets(word).anyMatch(at -> targetKeys.get(at).equals(key))) {
                continue;
            }
            boolean loose = links.targets(word).noneMatch(at -> content[at]);
            int each = word;
            nearest(
                            word,
                            Math.min(target.size(), COGNATE_REACH),
                            at -> targetKeys.get(at).equals(key)
                                    && (loose || !links.hasTarget(at) || !familiarity.knows(target.get(at)))
                                    && links.sources(at)
                                            .noneMatch(other ->
                                                    sourceKeys.get(other).equals(key)))
                    .ifPresent(at -> links.replace(each, at));
        }
    }

    /** A long source word with no content word of its own takes the nearest that is left over. */
    private void linkLeftovers() {
        for (int word = 0; word < source.size(); word++) {
            int each = word;
            if (source.get(word).length() >= PREFIX && links.targets(word).allMatch(at -> isShared(at))) {
                nearest(word, REACH, at -> content[at] && !links.hasTarget(at))
                        .ifPresent(at -> links.replace(each, at));
            }
        }
    }

    private boolean isShared(int at) {
        return links.sources(at).limit(2).count() > 1;
    }

    /** If one source word alone has no link, it takes the one content word, or else the one word, that has none. */
    private void linkLastPair() {
        int[] sources = IntStream.range(0, source.size())
                .filter(word -> !links.hasSource(word)
                        && Character.isLetter(source.get(word).codePointAt(0)))
                .toArray();
        int[] targets = IntStream.range(0, target.size())
                .filter(at -> !links.hasTarget(at)
                        && Character.isLetter(target.get(at).codePointAt(0)))
                .toArray();
        int[] contents = IntStream.of(targets).filter(at -> content[at]).toArray();
        if (sources.length == 1 && (contents.length == 1 || targets.length == 1)) {
            links.add(sources[0], contents.length == 1 ? contents[0] : targets[0]);
        }
    }

    /** An unknown target word that is still left over belongs with the content word beside it. */
    private void completeTerms() {
        for (int at = 0; at < target.size(); at++) {
            for (int beside : new int[] {at + 1, at - 1}) {
                if (content[at]
                        && !links.hasTarget(at)
                        && beside >= 0
                        && beside < target.size()
                        && content[beside]
                        && !familiarity.knows(target.get(at))) {
                    int each = at;
                    links.sources(beside).forEach(word -> links.add(word, each));
                }
            }
        }
    }

    private OptionalInt nearest(int word, int reach, IntPredicate fits) {
        int expected = links.expected(word);
        for (int step = 0; step <= 2 * reach; step++) {
            int at = expected + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
            if (at >= 0 && at < target.size() && fits.test(at)) {
                return OptionalInt.of(at);
            }
        }
        return OptionalInt.empty();
    }

    private static String key(String word) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(word, Normalizer.Form.NFD)
                .codePoints()
                .filter(letter -> Character.getType(letter) != Character.NON_SPACING_MARK)
                .limit(PREFIX)
                .forEach(letter -> key.appendCodePoint(Character.toLowerCase(letter)));
        return key.toString();
    }
}

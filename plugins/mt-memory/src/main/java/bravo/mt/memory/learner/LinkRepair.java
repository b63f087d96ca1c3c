package bravo.mt.memory.learner;

import bravo.mt.api.memory.Example;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Completes an added pair's word links for words that the model's aligner never saw. It links cognates by their
 * spelling, and then the words that are still unlinked by their positions.
 */
final class LinkRepair {
    /** Words that share so many first letters, accents aside, are taken for cognates. */
    private static final int COGNATE_PREFIX = 4;
    /** How far from its expected place a leftover word's translation may stand. */
    private static final int MAX_LEFTOVER_DISTANCE = 3;
    /** How far from its expected place a cognate may stand: anywhere in a sentence, but not in a whole document. */
    private static final int MAX_COGNATE_DISTANCE = 250;

    private final List<String> source;
    private final List<String> target;
    private final TargetWordStatistics targetStatistics;
    private final boolean[] content;
    private final PairLinks links;

    private LinkRepair(Example example, TargetWordStatistics targetStatistics) {
        this.targetStatistics = targetStatistics;
        source = example.sourceWords();
        target = example.targetWords();
        content = new boolean[target.size()];
        for (int at = 0; at < content.length; at++) {
            content[at] = targetStatistics.isContent(target.get(at));
        }
        links = new PairLinks(source.size(), target.size());
        example.links().forEach(link -> links.add(link.source(), link.target()));
    }

    static PairLinks of(Example example, TargetWordStatistics targetStatistics) {
        LinkRepair repair = new LinkRepair(example, targetStatistics);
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
            if (key.length() < COGNATE_PREFIX
                    || !keysInTarget.contains(key)
                    || links.targets(word).anyMatch(at -> targetKeys.get(at).equals(key))) {
                continue;
            }
            boolean lacksContentLink = links.targets(word).noneMatch(at -> content[at]);
            int each = word;
            nearest(
                            word,
                            Math.min(target.size(), MAX_COGNATE_DISTANCE),
                            at -> targetKeys.get(at).equals(key)
                                    && (lacksContentLink
                                            || !links.isTargetLinked(at)
                                            || !targetStatistics.knows(target.get(at)))
                                    && links.sources(at)
                                            .noneMatch(other ->
                                                    sourceKeys.get(other).equals(key)))
                    .ifPresent(at -> links.replace(each, at));
        }
    }

    /** Links each long source word that has no target word to itself to the nearest unlinked content word. */
    private void linkLeftovers() {
        for (int word = 0; word < source.size(); word++) {
            int each = word;
            if (source.get(word).length() >= COGNATE_PREFIX
                    && links.targets(word).allMatch(at -> isShared(at))) {
                nearest(word, MAX_LEFTOVER_DISTANCE, at -> content[at] && !links.isTargetLinked(at))
                        .ifPresent(at -> links.replace(each, at));
            }
        }
    }

    private boolean isShared(int at) {
        return links.sources(at).limit(2).count() > 1;
    }

    /** If exactly one source word is unlinked, links it to the only unlinked content word or only unlinked word. */
    private void linkLastPair() {
        int[] sources = IntStream.range(0, source.size())
                .filter(word -> !links.isSourceLinked(word)
                        && Character.isLetter(source.get(word).codePointAt(0)))
                .toArray();
        int[] targets = IntStream.range(0, target.size())
                .filter(at -> !links.isTargetLinked(at)
                        && Character.isLetter(target.get(at).codePointAt(0)))
                .toArray();
        int[] contents = IntStream.of(targets).filter(at -> content[at]).toArray();
        if (sources.length == 1 && (contents.length == 1 || targets.length == 1)) {
            links.add(sources[0], contents.length == 1 ? contents[0] : targets[0]);
        }
    }

    /** Gives an unknown target word that is still unlinked the links of the content word beside it. */
    private void completeTerms() {
        for (int at = 0; at < target.size(); at++) {
            for (int beside : new int[] {at + 1, at - 1}) {
                if (content[at]
                        && !links.isTargetLinked(at)
                        && beside >= 0
                        && beside < target.size()
                        && content[beside]
                        && !targetStatistics.knows(target.get(at))) {
                    int each = at;
                    links.sources(beside).forEach(word -> links.add(word, each));
                }
            }
        }
    }

    private OptionalInt nearest(int word, int reach, IntPredicate fits) {
        int expected = links.expectedTargetPosition(word);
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
                .limit(COGNATE_PREFIX)
                .forEach(letter -> key.appendCodePoint(Character.toLowerCase(letter)));
        return key.toString();
    }
}

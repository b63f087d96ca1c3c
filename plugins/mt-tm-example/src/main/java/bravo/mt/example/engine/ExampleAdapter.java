package bravo.mt.example.engine;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.example.dictionary.StoredDictionary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a segment of an example into an option. Where the input has another word than the example, that word's
 * translation is substituted.
 */
final class ExampleAdapter {
    private final Memory memory;
    private final StoredDictionary lexicon;
    private final ChunkMatch match;
    private final Example example;
    private final ChunkAligner.Pair pair;
    private final ChunkAligner.Segment segment;

    /** By position in the example's target: what stands there instead, and for which word of the chunk. */
    private final Map<Integer, Replacement> replacements = new HashMap<>();

    private record Replacement(int source, List<String> words) {}

    ExampleAdapter(
            Memory memory,
            StoredDictionary lexicon,
            ChunkMatch match,
            Example example,
            ChunkAligner.Pair pair,
            ChunkAligner.Segment segment) {
        this.memory = memory;
        this.lexicon = lexicon;
        this.match = match;
        this.example = example;
        this.pair = pair;
        this.segment = segment;
    }

    /** The option; empty if the translation of a differing word cannot be located in the example. */
    Optional<ExampleOption> toOption(List<String> input) {
        List<String> changes = new ArrayList<>();
        for (int at = 0; at < match.length(); at++) {
            String old = example.sourceWords().get(match.position() + at);
            String word = input.get(match.from() + at);
            if (!old.equalsIgnoreCase(word)) {
                boolean loose = match.kind() == ChunkMatch.Kind.STEM || match.kind() == ChunkMatch.Kind.APPROXIMATE;
                if (!substituteClassMember(at, old, word) && !(loose && translate(at, word))) {
                    return Optional.empty();
                }
                changes.add(old + " → " + word);
            }
        }
        List<String> words = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int target = segment.from(); target < segment.to(); target++) {
            write(target, words, links);
        }
        int[] positions = new int[match.length()];
        Arrays.setAll(positions, at -> match.from() + at);
        links.sort(Comparator.comparingInt(Link::source));
        return Optional.of(new ExampleOption(positions, words, links, match, example, segment.penalty(), changes, 1));
    }

    private void write(int target, List<String> words, List<Link> links) {
        Replacement replacement = replacements.get(target);
        if (replacement != null) {
            for (String word : replacement.words()) {
                links.add(new Link(replacement.source(), words.size()));
                words.add(word);
            }
            return;
        }
        for (int at = 0; at < match.length(); at++) {
            if (pair.associated(match.position() + at, target)) {
                links.add(new Link(at, words.size()));
            }
        }
        words.add(example.targetWords().get(target));
    }

    /**
     * Replaces the translation of the example's class member by that of the input's, and returns whether it could. Of
     * several places with the old translation, one that is associated with the old member is preferred.
     */
    private boolean substituteClassMember(int at, String old, String member) {
        List<List<String>> translations = memory.counterparts(member);
        if (translations.isEmpty()) {
            return false;
        }
        for (boolean associated : new boolean[] {true, false}) {
            for (List<String> form : memory.counterparts(old)) {
                for (int from = segment.from(); from + form.size() <= segment.to(); from++) {
                    if (standsAt(form, from) && (!associated || pair.associated(match.position() + at, from))) {
                        replace(at, from, from + form.size(), translations.get(0));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean standsAt(List<String> form, int from) {
        return !form.isEmpty()
                && IntStream.range(0, form.size())
                        .allMatch(at -> !replacements.containsKey(from + at)
                                && form.get(at)
                                        .equalsIgnoreCase(example.targetWords().get(from + at)));
    }

    /**
     * Replaces the adjacent target words that are associated only with the example's differing word by the input word's
     * translation, and returns whether there were such words. They stay if they translate the input word too.
     */
    private boolean translate(int at, String word) {
        int source = match.position() + at;
        int[] own = IntStream.range(segment.from(), segment.to())
                .filter(target -> pair.associated(source, target) && !replacements.containsKey(target))
                .filter(target -> IntStream.range(match.position(), match.position() + match.length())
                        .noneMatch(other -> other != source && pair.associated(other, target)))
                .toArray();
        if (own.length == 0 || own[own.length - 1] - own[0] >= own.length) {
            return false;
        }
        List<String> old = example.targetWords().subList(own[0], own[0] + own.length);
        List<List<String>> translations =
                lexicon.translations(word).stream().map(Entry::target).toList();
        if (translations.isEmpty()) {
            // An unknown form keeps its relative's translation, and any other unknown word is carried through.
            replace(at, own[0], own[0] + own.length, match.kind() == ChunkMatch.Kind.STEM ? old : List.of(word));
        } else {
            replace(at, own[0], own[0] + own.length, translations.contains(old) ? old : translations.get(0));
        }
        return true;
    }

    private void replace(int source, int from, int to, List<String> words) {
        for (int target = from; target < to; target++) {
            replacements.put(target, new Replacement(source, target == from ? words : List.of()));
        }
    }
}

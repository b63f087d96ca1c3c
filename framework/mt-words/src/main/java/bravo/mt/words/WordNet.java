package bravo.mt.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Senses from WordNet 3.1, which is read when the first word is asked for. Its indexes and its lists of
 * irregular forms suffice, and are a sixth of its size.
 */
final class WordNet {
    private static final List<PartOfSpeech> PARTS = List.of(
            new PartOfSpeech(0, "noun", "s> ses>s xes>x zes>z ches>ch shes>sh men>man ies>y"),
            new PartOfSpeech(1, "verb", "s> ies>y es>e es> ed>e ed> ing>e ing>"),
            new PartOfSpeech(2, "adj", "er> est> er>e est>e"),
            new PartOfSpeech(3, "adv", ""));

    private WordNet() {}

    static Set<Integer> senses(String word) {
        Set<Integer> senses = new HashSet<>();
        for (PartOfSpeech part : PARTS) {
            // An entry is: part of speech, number of senses, fields of no use here, and each sense's offset in a file.
            for (List<String> entry : part.entries(word).values()) {
                for (String offset : entry.subList(entry.size() - Integer.parseInt(entry.get(1)), entry.size())) {
                    senses.add(Integer.parseInt(offset) * PARTS.size() + part.number);
                }
            }
        }
        return Set.copyOf(senses);
    }

    /** A regular ending, and what the root has in its place. */
    private record Ending(String inflected, String root) {}

    private static final class PartOfSpeech {
        private final int number;
        private final SortedLines index;
        private final SortedLines irregular;
        private final List<Ending> endings;

        PartOfSpeech(int number, String name, String endings) {
            this.number = number;
            index = read("index." + name);
            irregular = read(name + ".exc");
            this.endings = Arrays.stream(endings.split(" "))
                    .filter(rule -> !rule.isEmpty())
                    .map(rule -> rule.split(">", -1))
                    .map(sides -> new Ending(sides[0], sides[1]))
                    .toList();
        }

        /** The index's entry for each root of a word. */
        Map<String, List<String>> entries(String word) {
            List<String> candidates = new ArrayList<>(irregular.fieldsAfter(word));
            if (candidates.isEmpty()) {
                endings.stream()
                        .filter(rule -> word.endsWith(rule.inflected()))
                        .forEach(rule -> candidates.add(word.substring(
                                        0, word.length() - rule.inflected().length())
                                + rule.root()));
            }
            candidates.add(word);
            Map<String, List<String>> entries = new HashMap<>();
            candidates.forEach(root -> entries.put(root, index.fieldsAfter(root)));
            entries.values().removeIf(List::isEmpty);
            return entries;
        }

        private static SortedLines read(String file) {
            String name = "net/sf/extjwnl/data/wordnet/wn31/" + file;
            try (InputStream in =
                    Objects.requireNonNull(WordNet.class.getClassLoader().getResourceAsStream(name))) {
                return new SortedLines(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One language's sentences, each cut into <i>units</i>: words, and the occurrences of locutions that have been judged
 * to act as one. A unit's id is the word's, or follows the vocabulary. Sets of positions are the bits of a long.
 */
final class PartitionedText {
    private final Text text;
    private final List<Locution> locutions = new ArrayList<>();
    private final Map<Locution, Integer> ids = new HashMap<>();
    /** For each sentence, its units in the order of their first words. */
    private final int[][] units;
    /** For each unit of each sentence, the positions of its words. */
    private final long[][] places;

    /** Starts with each word on its own. No sentence may have more than 64. */
    PartitionedText(Text text) {
        this.text = text;
        units = new int[text.size()][];
        places = new long[text.size()][];
        Arrays.setAll(units, text::sentence);
        for (int sentence = 0; sentence < units.length; sentence++) {
            places[sentence] = new long[units[sentence].length];
            Arrays.setAll(places[sentence], position -> 1L << position);
        }
    }

    int sentences() {
        return units.length;
    }

    /** The number of ids. */
    int size() {
        return text.vocabulary().size() + locutions.size();
    }

    int[] units(int sentence) {
        return units[sentence];
    }

    /** How often each unit stands in the text. */
    int[] frequencies() {
        int[] frequencies = new int[size()];
        Arrays.stream(units).flatMapToInt(Arrays::stream).forEach(unit -> frequencies[unit]++);
        return frequencies;
    }

    Locution locution(int unit) {
        Vocabulary words = text.vocabulary();
        if (unit >= words.size()) {
            return locutions.get(unit - words.size());
        }
        return Locution.of(unit == GenerationModel.NULL ? List.of() : List.of(words.word(unit)));
    }

    /** A hash of the words and gaps that some units of a sentence make together. */
    long form(int sentence, long members) {
        long words = words(sentence, members);
        long form = 0;
        for (long left = words; left != 0; left &= left - 1) {
            int position = Long.numberOfTrailingZeros(left);
            form = HashCommon.murmurHash3(form + 2L * text.word(sentence, position) + (words << 1 >>> position & 1));
        }
        return form;
    }

    /** The id of the unit that some units of a sentence make together, new if need be. */
    int id(int sentence, long members) {
        if (Long.bitCount(members) == 1) {
            return units[sentence][Long.numberOfTrailingZeros(members)];
        }
        long words = words(sentence, members);
        List<List<String>> runs = new ArrayList<>();
        for (long left = words; left != 0; left &= left - 1) {
            int position = Long.numberOfTrailingZeros(left);
            if ((words << 1 >>> position & 1) == 0) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(text.vocabulary().word(text.word(sentence, position)));
        }
        return ids.computeIfAbsent(new Locution(runs), locution -> {
            locutions.add(locution);
            return size() - 1;
        });
    }

    /** Makes one unit of each of some disjoint sets of a sentence's units. */
    void join(int sentence, long[] groups) {
        int[] joined = units[sentence].clone();
        long[] joinedPlaces = places[sentence].clone();
        long absorbed = 0;
        for (long members : groups) {
            int first = Long.numberOfTrailingZeros(members);
            joined[first] = id(sentence, members);
            joinedPlaces[first] = words(sentence, members);
            absorbed |= members & (members - 1);
        }
        long gone = absorbed;
        int[] kept = IntStream.range(0, joined.length)
                .filter(unit -> (gone >>> unit & 1) == 0)
                .toArray();
        units[sentence] = Arrays.stream(kept).map(unit -> joined[unit]).toArray();
        places[sentence] =
                Arrays.stream(kept).mapToLong(unit -> joinedPlaces[unit]).toArray();
    }

    private long words(int sentence, long members) {
        long words = 0;
        for (long left = members; left != 0; left &= left - 1) {
            words |= places[sentence][Long.numberOfTrailingZeros(left)];
        }
        return words;
    }
}

package bravo.mt.shield.quantity;

import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Keeps the units of one input from turning into others of their type, as kilometres into miles. */
final class UnitConstraints {
    private final Notation target;
    private final boolean any;
    private final List<Set<String>> units = new ArrayList<>();

    /** The units that follow digits and must be translated. Those of time need not: "à 9 heures" is "at 9". */
    private final BitSet required = new BitSet();

    UnitConstraints(Notation source, Notation target, List<String> input) {
        this.target = target;
        for (int at = 0; at < input.size(); at++) {
            String word = input.get(at);
            Set<String> named = source.unitsOf(word);
            boolean afterDigits = at > 0 && Character.isDigit(input.get(at - 1).charAt(0));
            boolean time = named.stream().anyMatch(unit -> unit.startsWith("duration/"));
            boolean letter = word.length() == 1 && Character.isLetter(word.charAt(0));
            // Without digits, "quinze jours" may be "two weeks", and a letter is seldom a unit.
            units.add(afterDigits || !(time || letter) ? named : Set.of());
            required.set(at, afterDigits && !named.isEmpty() && !time);
        }
        any = !units.stream().allMatch(Set::isEmpty);
    }

    /** Whether some output words have a unit of the same type as one at these positions, but not one of them. */
    boolean changesUnit(int[] positions, List<String> words) {
        if (!any) {
            return false;
        }
        Set<String> given = new HashSet<>();
        for (int at : positions) {
            given.addAll(units.get(at));
        }
        List<String> types = given.stream().map(UnitSymbols::typeOf).toList();
        return words.stream()
                .map(target::unitsOf)
                .filter(named -> Collections.disjoint(named, given))
                .flatMap(Set::stream)
                .anyMatch(unit -> types.contains(UnitSymbols.typeOf(unit)));
    }

    /** Whether an option has no word for the unit of a number. */
    boolean dropsUnit(Option option) {
        int[] positions = option.positions();
        for (int index = 0; index < positions.length; index++) {
            int source = index;
            if (required.get(positions[index])
                    && option.links().stream().noneMatch(link -> link.source() == source)
                    && option.words().stream()
                            .allMatch(
                                    word -> Collections.disjoint(target.unitsOf(word), units.get(positions[source])))) {
                return true;
            }
        }
        return false;
    }

    /** The target language's name for the unit at a position. */
    Optional<String> name(int position) {
        return units.get(position).stream().sorted().findFirst().flatMap(target.names()::plural);
    }

    /** Whether a word is the target script's abbreviation of the unit at a position. */
    boolean isAbbreviation(String word, int position) {
        return units.get(position).stream()
                .flatMap(unit -> target.names().abbreviation(unit).stream())
                .anyMatch(word::equals);
    }
}

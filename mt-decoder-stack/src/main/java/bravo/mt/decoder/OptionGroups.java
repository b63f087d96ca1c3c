package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A chart's options, sorted by the positions that they cover. */
final class OptionGroups {
    private final OptionGroup[][] byStart;
    private final OptionGroup insertions;

    OptionGroups(Chart chart) {
        Map<IntList, IntList> members = new LinkedHashMap<>();
        List<Option> options = chart.options();
        for (int option = 0; option < options.size(); option++) {
            members.computeIfAbsent(IntList.of(options.get(option).positions()), positions -> new IntArrayList())
                    .add(option);
        }
        IntList nowhere = IntList.of();
        insertions = new OptionGroup(nowhere, members.getOrDefault(nowhere, IntList.of()), chart);
        members.remove(nowhere);
        Map<Integer, List<OptionGroup>> starting = members.entrySet().stream()
                .map(group -> new OptionGroup(group.getKey(), group.getValue(), chart))
                .collect(Collectors.groupingBy(OptionGroup::start));
        byStart = new OptionGroup[chart.length()][];
        Arrays.setAll(byStart, start -> starting.getOrDefault(start, List.of()).toArray(OptionGroup[]::new));
    }

    /** The groups whose first position this is. Not to be changed. */
    OptionGroup[] startingAt(int position) {
        return byStart[position];
    }

    /** The options that cover no position; there may be none. */
    OptionGroup insertions() {
        return insertions;
    }
}

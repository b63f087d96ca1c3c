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

    private record Key(IntList positions, boolean silent) {}

    OptionGroups(Chart chart) {
        Map<Key, IntList> members = new LinkedHashMap<>();
        IntList nowhere = new IntArrayList();
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            Key key = new Key(IntList.of(option.positions()), option.words().isEmpty());
            (key.positions.isEmpty() ? nowhere : members.computeIfAbsent(key, unseen -> new IntArrayList())).add(index);
        }
        insertions = new OptionGroup(IntList.of(), false, nowhere, chart);
        Map<Integer, List<OptionGroup>> starting = members.entrySet().stream()
                .map(group -> new OptionGroup(group.getKey().positions, group.getKey().silent, group.getValue(), chart))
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

package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chart's options, sorted by the positions that they cover. */
final class OptionGroups {
    private final OptionGroup[][] byStart;
    private final OptionGroup insertions;

    /** A group that is being gathered. */
    private record PendingGroup(int[] positions, boolean deletion, IntList members) {}

    OptionGroups(Chart chart) {
        List<List<PendingGroup>> pendingGroups = new ArrayList<>();
        for (int start = 0; start < chart.length(); start++) {
            pendingGroups.add(new ArrayList<>());
        }
        IntList insertionOptions = new IntArrayList();
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            int[] positions = option.positions();
            (positions.length == 0 ? insertionOptions : membersOf(option, pendingGroups.get(positions[0]))).add(index);
        }
        insertions = new OptionGroup(new int[0], false, insertionOptions, chart);
        byStart = new OptionGroup[chart.length()][];
        for (int start = 0; start < byStart.length; start++) {
            byStart[start] = new OptionGroup[pendingGroups.get(start).size()];
            for (int group = 0; group < byStart[start].length; group++) {
                PendingGroup pending = pendingGroups.get(start).get(group);
                byStart[start][group] = new OptionGroup(pending.positions, pending.deletion, pending.members, chart);
            }
        }
    }

    /** The members of an option's group. Engines tend to propose a group at a time, so the newest is tried first. */
    private static IntList membersOf(Option option, List<PendingGroup> pendingGroups) {
        int[] positions = option.positions();
        boolean deletion = option.words().isEmpty();
        for (int group = pendingGroups.size() - 1; group >= 0; group--) {
            PendingGroup pending = pendingGroups.get(group);
            if (pending.deletion == deletion && Arrays.equals(pending.positions, positions)) {
                return pending.members;
            }
        }
        IntList members = new IntArrayList();
        pendingGroups.add(new PendingGroup(positions, deletion, members));
        return members;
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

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
    private record PendingGroup(int[] positions, boolean silent, IntList members) {}

    OptionGroups(Chart chart) {
        List<List<PendingGroup>> drafts = new ArrayList<>();
        for (int start = 0; start < chart.length(); start++) {
            drafts.add(new ArrayList<>());
        }
        IntList nowhere = new IntArrayList();
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            int[] positions = option.positions();
            (positions.length == 0 ? nowhere : peers(option, drafts.get(positions[0]))).add(index);
        }
        insertions = new OptionGroup(new int[0], false, nowhere, chart);
        byStart = new OptionGroup[chart.length()][];
        for (int start = 0; start < byStart.length; start++) {
            byStart[start] = new OptionGroup[drafts.get(start).size()];
            for (int group = 0; group < byStart[start].length; group++) {
                PendingGroup draft = drafts.get(start).get(group);
                byStart[start][group] = new OptionGroup(draft.positions, draft.silent, draft.members, chart);
            }
        }
    }

    /** The members of an option's group. Engines tend to propose a group at a time, so the newest is tried first. */
    private static IntList peers(Option option, List<PendingGroup> drafts) {
        int[] positions = option.positions();
        boolean silent = option.words().isEmpty();
        for (int group = drafts.size() - 1; group >= 0; group--) {
            PendingGroup draft = drafts.get(group);
            if (draft.silent == silent && Arrays.equals(draft.positions, positions)) {
                return draft.members;
            }
        }
        IntList members = new IntArrayList();
        drafts.add(new PendingGroup(positions, silent, members));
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

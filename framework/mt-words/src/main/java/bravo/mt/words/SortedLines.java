package bravo.mt.words;

import java.util.List;

/** Lines in the order of their first fields, with binary search, so that nothing is parsed in advance. */
record SortedLines(String text) {
    /** The other fields of a line whose first field is the key; none if there is no such line. */
    List<String> fieldsAfter(String key) {
        int low = 0;
        int high = key.isEmpty() ? 0 : text.length();
        while (low < high) {
            int start = text.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
            int space = text.indexOf(' ', start);
            int end = text.indexOf('\n', space);
            int order = key.compareTo(text.substring(start, space));
            if (order == 0) {
                return List.of(text.substring(space, end).strip().split(" "));
            } else if (order < 0) {
                high = start;
            } else {
                low = end + 1;
            }
        }
        return List.of();
    }
}

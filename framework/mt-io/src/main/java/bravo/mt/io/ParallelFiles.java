package bravo.mt.io;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Checks that parallel files have the same number of lines, but for blank ones at the end. */
public final class ParallelFiles {
    private ParallelFiles() {}

    /**
     * A file's length.
     *
     * @param lines all its lines
     * @param filled the lines up to the last that is not blank
     */
    public record Length(Object file, int lines, int filled) {
        /** The length of lines that are in memory. */
        public static Length of(Object file, List<String> lines) {
            int filled = lines.size();
            while (filled > 0 && lines.get(filled - 1).isBlank()) {
                filled--;
            }
            return new Length(file, lines.size(), filled);
        }

        /** Counts a file's lines. */
        public static Length of(InputFile file) throws IOException {
            int lines = 0;
            int filled = 0;
            try (Stream<String> all = file.lines()) {
                for (Iterator<String> each = all.iterator(); each.hasNext(); ) {
                    lines++;
                    filled = each.next().isBlank() ? filled : lines;
                }
            }
            return new Length(file, lines, filled);
        }
    }

    /** The number of lines that the files share; refuses files of unequal length. */
    public static int shared(List<Length> sides) {
        Length shortest = Collections.min(sides, Comparator.comparingInt(Length::lines));
        for (Length side : sides) {
            if (side.filled() > shortest.lines()) {
                throw new BadInputException(side.file() + " has " + side.lines() + " lines, but " + shortest.file()
                        + " has " + shortest.lines() + "; line N of one must go with line N of the other");
            }
        }
        return shortest.lines();
    }

    /** Each file's lines, cut to the length that they share. */
    public static List<List<String>> read(List<TextFile> files) throws IOException {
        List<List<String>> sides = new ArrayList<>();
        List<Length> lengths = new ArrayList<>();
        for (TextFile file : files) {
            List<String> lines = file.readAll();
            sides.add(lines);
            lengths.add(Length.of(file, lines));
        }
        int shared = shared(lengths);
        return sides.stream().map(lines -> lines.subList(0, shared)).toList();
    }
}

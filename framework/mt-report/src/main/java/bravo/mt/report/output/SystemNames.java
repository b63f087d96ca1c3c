package bravo.mt.report.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Names systems by the shortest ends of their paths that tell them apart. */
final class SystemNames {
    private static final Pattern ENDINGS = Pattern.compile("(?<=[^/\\\\])(\\.\\p{Alpha}{2,3})?(\\.(gz|bz2|xz|zst))?$");

    private SystemNames() {}

    static List<String> of(List<Path> paths) {
        List<Path> whole =
                paths.stream().map(path -> path.toAbsolutePath().normalize()).toList();
        int deepest = whole.stream().mapToInt(Path::getNameCount).max().orElse(0);
        for (int depth = 1; depth <= deepest; depth++) {
            List<String> ends = ends(whole, depth);
            List<String> bare = ends.stream()
                    .map(end -> ENDINGS.matcher(end).replaceFirst(""))
                    .toList();
            for (List<String> names : List.of(bare, ends)) {
                if (Set.copyOf(names).size() == names.size()) {
                    return names;
                }
            }
        }
        List<String> ends = ends(whole, 1);
        return IntStream.range(0, ends.size())
                .mapToObj(each -> ends.get(each) + " (" + (each + 1) + ")")
                .toList();
    }

    private static List<String> ends(List<Path> paths, int depth) {
        return paths.stream()
                .map(path -> path.subpath(Math.max(0, path.getNameCount() - depth), path.getNameCount()))
                .map(Path::toString)
                .toList();
    }
}

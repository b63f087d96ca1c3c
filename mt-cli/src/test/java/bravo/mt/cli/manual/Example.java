package bravo.mt.cli.manual;

import bravo.mt.cli.manual.Page.Block;
import bravo.mt.cli.manual.Page.Line;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One command for a shell, and the lines of output that a {@code console} block shows under it, if any. */
record Example(String place, String command, List<String> shown) {
    private static final Set<String> SHELLS = Set.of("sh", "bash", "shell");
    private static final String PROMPT = "$ ";

    /** A call of bravo, up to a pipe, a redirection, a comment or another command outside quotes. */
    private static final Pattern CALL =
            Pattern.compile("(?:^|[|(;&] *)(?:\\w+=\\S* +)*(?:\\./)?bravo ((?:'[^']*'|\"[^\"]*\"|[^'\"|<>();&#])+)");

    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

    /** The commands of a block; none if it is in another language. */
    static List<Example> in(Block block) {
        boolean console = block.language().equals("console");
        List<Example> examples = new ArrayList<>();
        if (!console && !SHELLS.contains(block.language())) {
            return examples;
        }
        for (Iterator<Line> lines = block.lines().iterator(); lines.hasNext(); ) {
            Line line = lines.next();
            if (console && !line.text().startsWith(PROMPT) && !examples.isEmpty()) {
                examples.get(examples.size() - 1).shown().add(line.text());
            } else if (!line.text().isBlank() && !line.text().startsWith("#")) {
                String command = line.text().replaceFirst("^\\$ ", "");
                while (command.endsWith("\\") && lines.hasNext()) {
                    command = command.substring(0, command.length() - 1)
                            + lines.next().text();
                }
                examples.add(new Example(line.place(), command, new ArrayList<>()));
            }
        }
        return examples;
    }

    /** The arguments of each call of bravo, without their quotes. */
    List<List<String>> calls() {
        return CALL.matcher(command)
                .results()
                .map(call -> WORD.matcher(call.group(1))
                        .results()
                        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                        .toList())
                .toList();
    }

    boolean startsServer() {
        return calls().stream().anyMatch(call -> Set.of("serve", "judge").contains(call.get(0)));
    }

    /** Whether its calls of bravo need more than arguments, the standard streams and the working folder. */
    boolean needsOwnProcess() {
        return startsServer() || command.matches("(?s).*(BRAVO_\\w+=|/dev/|<\\(|spark).*");
    }

    /** Whether it gives bravo this path, or one under it. */
    boolean names(String path) {
        return calls().stream().flatMap(List::stream).anyMatch(word -> (word + "/").startsWith(path + "/"));
    }

    boolean writes(String path) {
        return Pattern.compile("--(out|save) +" + Pattern.quote(path) + "( |$)")
                .matcher(command)
                .find();
    }

    AssertionError failure(String what) {
        return new AssertionError(place + ": " + command + "\n" + what);
    }
}

package bravo.mt.text.format.plain;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.io.FileHead;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines of the form {@code source ||| target}, as word aligners take them. */
@Plugin(name = "bars", description = "Lines of the form: source ||| target")
public record BarsFormat() implements CorpusFormat {
    private static final Pattern BARS = Pattern.compile("(?:^|[ \t])\\|\\|\\|(?=[ \t]|$)");

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return FileHead.separatedBy("|||", head);
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        try (Stream<String> lines = input.file().lines()) {
            long number = 0;
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                String line = each.next();
                number++;
                if (line.isBlank()) {
                    input.skip("blank");
                    continue;
                }
                String[] sides = BARS.split(" " + line, -1);
                if (sides.length != 2) {
                    throw BadInputException.at(
                            input.file(),
                            number,
                            "expected one ||| between spaces, but found " + (sides.length - 1)
                                    + "; mend the line, or use two parallel files");
                }
                input.add(sides[0].strip(), sides[1].strip(), number);
            }
        }
    }
}

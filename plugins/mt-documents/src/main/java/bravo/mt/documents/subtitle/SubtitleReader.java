package bravo.mt.documents.subtitle;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.documents.inplace.InPlaceDocument;
import bravo.mt.documents.inplace.LocatedPassage;
import bravo.mt.documents.inplace.WrappedLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the cues of a subtitle file, and in each the lines that one speaker says. */
final class SubtitleReader {
    private static final String TIME = "(?:\\d++:)?\\d\\d?:\\d\\d?(?:[.,:]\\d++)?";
    private static final Pattern TIMES = Pattern.compile("(?s)\\s*+" + TIME + "\\s*+-->\\s*+" + TIME + "(?:\\s.*)?");
    private static final Pattern BROKEN_TIMES =
            Pattern.compile("(?s)\\s*+\\d++:[\\d:.,]++\\s*+(?:[-–—]*+>|--).*|.*-->\\s*+\\d++:.*");
    private static final Pattern NUMBER = Pattern.compile("[\\s\uFEFF]*+\\d++\\s*+");
    private static final Pattern LINE = Pattern.compile("(?md)^[^\r\n]*+");

    /** What stands before a speaker's first word: a dash or WebVTT's voice tag, with any other tags. */
    private static final Pattern SPEAKER = Pattern.compile("\\s*+(?:<(?!v[ .])[^<>]*+>|\\{\\\\[^{}]*+})*+\\s*+"
            + "(?:(?:<v[ .][^<>]*+>|[-‐–—]++(?!\\d)|>>|&gt;&gt;)\\h*+)++");

    private final InputFile file;
    private final String text;
    private final SubtitleSyntax syntax;
    private final List<MatchResult> lines;
    private final List<LocatedPassage> passages = new ArrayList<>();

    private SubtitleReader(InputFile file, String text, SubtitleSyntax syntax) {
        this.file = file;
        this.text = text;
        this.syntax = syntax;
        lines = LINE.matcher(text).results().toList();
    }

    static InPlaceDocument read(DocumentInput input, SubtitleSyntax syntax) throws IOException {
        SubtitleReader reader = new SubtitleReader(input.file(), input.text(), syntax);
        if (syntax == SubtitleSyntax.WEBVTT && !reader.text.matches("(?s)\\s*+WEBVTT(\\s.*)?")) {
            throw BadInputException.at(input.file(), 1, "a WebVTT file starts with the line WEBVTT; add it");
        }
        reader.readBlocks();
        return InPlaceDocument.inUtf8(input.file(), reader.text, reader.passages);
    }

    private void readBlocks() {
        boolean afterCue = false;
        int index = 0;
        while (index < lines.size()) {
            int end = endOfText(index + 1);
            if (isTimes(index)) {
                readCue(index + 1, end);
                afterCue = true;
            } else if (line(index).isBlank() || isTimes(index + 1)) {
                end = index + 1;
            } else if (syntax == SubtitleSyntax.SRT && afterCue) {
                // Players show text after an empty line as part of the cue before it.
                readCue(NUMBER.matcher(line(index)).matches() ? index + 1 : index, end);
            } else if (syntax == SubtitleSyntax.SRT
                    || !line(index).matches("(?s)\\s*+(WEBVTT|NOTE|STYLE|REGION)(\\s.*)?")) {
                throw noTimes(index);
            }
            index = end;
        }
    }

    /** The first line from one on that is empty or starts a cue. */
    private int endOfText(int from) {
        int index = from;
        while (index < lines.size()
                && !(syntax == SubtitleSyntax.SRT
                        ? line(index).isBlank()
                        : line(index).isEmpty())
                && !isTimes(index)
                && !(NUMBER.matcher(line(index)).matches() && isTimes(index + 1))) {
            index++;
        }
        return index;
    }

    private boolean isTimes(int index) {
        if (TIMES.matcher(line(index)).matches()) {
            return true;
        }
        boolean startsBlock = line(index - 1).isBlank()
                || (line(index - 2).isBlank() && !line(index - 1).contains("-->"));
        if (startsBlock
                && !line(index - 1).startsWith("NOTE")
                && BROKEN_TIMES.matcher(line(index)).matches()) {
            throw noTimes(index);
        }
        return false;
    }

    private BadInputException noTimes(int index) {
        return BadInputException.at(
                file,
                WrappedLines.lineAt(text, lines.get(index).start()),
                "a cue's times are missing or malformed; write them as " + syntax.exampleTimes());
    }

    private void readCue(int from, int to) {
        int first = from;
        for (int index = from + 1; index <= to; index++) {
            if (index == to
                    || line(index).isBlank()
                    || line(index - 1).isBlank()
                    || SPEAKER.matcher(line(index)).lookingAt()) {
                Matcher speaker = SPEAKER.matcher(line(first));
                int start = lines.get(first).start() + (speaker.lookingAt() ? speaker.end() : 0);
                String lineEnd = text.startsWith("\r", lines.get(0).end()) ? "\r\n" : "\n";
                CueText cue =
                        new CueText(text.substring(start, lines.get(index - 1).end()), start, syntax);
                passages.add(cue.passage(lineEnd, first == from && index == to));
                first = index;
            }
        }
    }

    private String line(int index) {
        return index >= 0 && index < lines.size() ? lines.get(index).group() : "";
    }
}

package bravo.mt.shield.protect;

import bravo.mt.shield.span.Span;
import com.ibm.icu.text.MessagePattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An argument of an ICU message that chooses among texts: {@code plural}, {@code selectordinal}, {@code select} or
 * Java's {@code choice}. Its branches are translated, and the rest, its skeleton, is copied.
 *
 * @param span where it stands in the line, with its braces
 * @param branches where its texts stand in the line; they may hold arguments of their own
 * @param counts whether a {@code #} in its branches stands for a number
 */
public record IcuArgument(Span span, List<Span> branches, boolean counts) {
    private static final Pattern START =
            Pattern.compile("\\{\\s*+[\\p{L}\\w]++\\s*+,\\s*+(plural|selectordinal|select|choice)\\s*+,");

    /** Quoted syntax, other apostrophes, and the {@code {{ name }}} of Angular, none of which the parser is to see. */
    private static final Pattern OPAQUE = Pattern.compile("'[{}#|]++'|'|\\{\\{ [^{}]++ }}");

    private static final int MAX_DEPTH = 20;

    /** The outermost arguments in a line, from left to right. One that ICU cannot parse is left out. */
    public static List<IcuArgument> in(String line) {
        Matcher start = START.matcher(line);
        if (!start.find()) {
            return List.of();
        }
        String syntax = OPAQUE.matcher(line).replaceAll(each -> "_".repeat(each.end() - each.start()));
        List<IcuArgument> found = new ArrayList<>();
        int next;
        do {
            Optional<IcuArgument> argument = parse(syntax, start.start(), start.group(1));
            argument.ifPresent(found::add);
            next = argument.map(each -> each.span.to()).orElse(start.end());
        } while (start.find(next));
        return found;
    }

    /** The texts of a line that lie outside all skeletons, from left to right; some may be empty. */
    public static List<Span> texts(String line) {
        List<Span> texts = new ArrayList<>();
        int done = 0;
        for (Span skeleton : skeleton(line)) {
            if (line.charAt(skeleton.from()) != '#') {
                texts.add(new Span(done, skeleton.from()));
                done = skeleton.to();
            }
        }
        texts.add(new Span(done, line.length()));
        return texts;
    }

    /** The skeletons of all arguments in a line, nested ones too, and each {@code #} that stands for a number. */
    static List<Span> skeleton(String line) {
        List<Span> spans = new ArrayList<>();
        addSkeleton(line, 0, false, spans);
        return spans;
    }

    private static void addSkeleton(String text, int offset, boolean counted, List<Span> spans) {
        int done = 0;
        for (IcuArgument argument : in(text)) {
            addNumberSigns(counted ? text.substring(done, argument.span.from()) : "", offset + done, spans);
            done = argument.span.from();
            for (Span branch : argument.branches) {
                spans.add(new Span(done, branch.from()).shifted(offset));
                addSkeleton(branch.in(text), offset + branch.from(), counted || argument.counts, spans);
                done = branch.to();
            }
            spans.add(new Span(done, argument.span.to()).shifted(offset));
            done = argument.span.to();
        }
        addNumberSigns(counted ? text.substring(done) : "", offset + done, spans);
    }

    private static void addNumberSigns(String text, int offset, List<Span> spans) {
        for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
            spans.add(new Span(at, at + 1).shifted(offset));
        }
    }

    private static Optional<IcuArgument> parse(String line, int from, String type) {
        int close = closingBrace(line, from);
        if (close < 0) {
            return Optional.empty();
        }
        MessagePattern pattern;
        try {
            // ICU insists on the branch "other", and Angular does not.
            pattern = new MessagePattern(line.substring(from, close) + (type.equals("choice") ? "}" : " other{}}"));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return Optional.empty();
        }
        List<Span> branches = new ArrayList<>();
        int part = 1;
        while (part < pattern.countParts()) {
            if (pattern.getPartType(part) == MessagePattern.Part.Type.MSG_START) {
                int start = from + pattern.getPart(part).getLimit();
                part = pattern.getLimitPartIndex(part);
                if (start <= close) {
                    branches.add(new Span(start, from + pattern.getPatternIndex(part)));
                }
            }
            part++;
        }
        boolean counts = type.equals("plural") || type.equals("selectordinal");
        return Optional.of(new IcuArgument(new Span(from, close + 1), branches, counts));
    }

    /** -1 if there is none, or braces nest too deep, which also bounds how often a character is read. */
    private static int closingBrace(String line, int open) {
        int depth = 0;
        for (int at = open; at < line.length() && depth <= MAX_DEPTH; at++) {
            depth += (line.charAt(at) == '{' ? 1 : 0) - (line.charAt(at) == '}' ? 1 : 0);
            if (depth == 0) {
                return at;
            }
        }
        return -1;
    }
}

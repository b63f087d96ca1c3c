package bravo.mt.shield;

import bravo.mt.api.search.Translation;
import bravo.mt.shield.ShieldedLine.Restored;
import bravo.mt.shield.SourceSentence.Literal;
import bravo.mt.shield.protect.IcuArgument;
import bravo.mt.shield.span.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Translates a sentence with ICU's plural and select arguments. The sentence is translated with each argument as one
 * placeholder, and then each branch in the same way.
 */
public final class IcuMessage {
    private static final Pattern QUOTED = Pattern.compile("'(?:[{}#|]+|\\{\\w+})'");
    private static final Pattern QUOTED_OR_NUMBER = Pattern.compile(QUOTED + "|#");

    /** An apostrophe that would begin a quotation. One at the end of a text stands before a brace. */
    private static final Pattern QUOTING = Pattern.compile("(?<!')'(?=[{}#|]|$)");

    private static final Pattern APOSTROPHE = Pattern.compile("''?");

    private final SourceSentence source;
    private final BiFunction<SourceSentence, Integer, List<Restored>> translator;

    /** The translations of each text of the message, so that the n-best list translates none twice. */
    private final Map<Span, List<Restored>> translations = new HashMap<>();

    private final StringBuilder written = new StringBuilder();
    private final List<Translation> used = new ArrayList<>();

    /** How far the copied text that starts at a place in the source has moved. */
    private final NavigableMap<Integer, Integer> shifts = new TreeMap<>();

    /** Takes what gives at most some number of translations of a plain sentence, best first. */
    public IcuMessage(SourceSentence source, BiFunction<SourceSentence, Integer, List<Restored>> translator) {
        this.source = source;
        this.translator = translator;
    }

    /** Whether a sentence has arguments, and its document has not marked their skeletons as text to copy. */
    public static boolean is(SourceSentence source) {
        List<Span> texts = IcuArgument.texts(source.text());
        return texts.size() > 1
                && source.literals().stream()
                        .allMatch(each -> texts.stream().anyMatch(text -> text.contains(each.span())));
    }

    /** At most some translations, best first. They differ outside the arguments. */
    public List<Restored> translate(int count) {
        Span whole = new Span(0, source.text().length());
        List<Restored> found = new ArrayList<>();
        do {
            written.setLength(0);
            used.clear();
            write(whole, false, found.size(), count);
            List<Integer> places = source.literals().stream()
                    .map(each -> each.span().from())
                    .map(from -> from
                            + Objects.requireNonNull(shifts.floorEntry(from)).getValue())
                    .toList();
            String text = written.toString();
            found.add(new Restored(Translations.joined(used, text), new TargetSentence(text, places)));
        } while (found.size() < Objects.requireNonNull(translations.get(whole)).size());
        return found;
    }

    /** Writes a translation of the whole message or of a branch, in which # is a number if it is {@code counted}. */
    private void write(Span span, boolean counted, int rank, int count) {
        String text = span.in(source.text());
        Map<Span, IcuArgument> arguments = new HashMap<>();
        IcuArgument.in(text).forEach(argument -> arguments.put(argument.span(), argument));
        List<Literal> literals = literals(span, arguments.keySet().stream().toList(), counted);
        SourceSentence sentence = withSingleApostrophes(new SourceSentence(text, literals));
        Restored translation = translations
                .computeIfAbsent(span, any -> translator.apply(sentence, count))
                .get(rank);
        used.add(translation.translation());
        String target = translation.target().text();
        List<Integer> places = placesIn(translation.target(), sentence);
        int done = 0;
        for (int index : IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparing(places::get))
                .toList()) {
            Span literal = literals.get(index).span();
            int place = Math.max(done, places.get(index));
            writeText(target.substring(done, place));
            IcuArgument argument = arguments.get(literal);
            if (argument == null) {
                copy(literal.shifted(span.from()));
            } else {
                write(argument, span.from(), counted);
            }
            done = Math.min(target.length(), place + literal.length());
        }
        writeText(target.substring(done));
    }

    private void write(IcuArgument argument, int offset, boolean counted) {
        int done = argument.span().from();
        for (Span branch : argument.branches()) {
            copy(new Span(done, branch.from()).shifted(offset));
            Span words = trimmed(branch.shifted(offset), source.text());
            copy(new Span(branch.from() + offset, words.from()));
            if (words.length() > 0) {
                write(words, counted || argument.counts(), 0, 1);
            }
            done = words.to() - offset;
        }
        copy(new Span(done, argument.span().to()).shifted(offset));
    }

    private void copy(Span span) {
        shifts.put(span.from(), written.length() - span.from());
        written.append(span.in(source.text()));
    }

    /** A message that doubles its apostrophes is for Java, which needs all of them doubled. */
    private void writeText(String text) {
        written.append((source.text().contains("''") ? APOSTROPHE : QUOTING)
                .matcher(text)
                .replaceAll("''"));
    }

    /** What is copied in a text: its arguments, and outside them the document's literals, quoted syntax and #. */
    private List<Literal> literals(Span span, List<Span> arguments, boolean counted) {
        List<Literal> all = new ArrayList<>();
        arguments.forEach(each -> all.add(new Literal(each, false)));
        source.literals().stream()
                .filter(each -> span.contains(each.span()))
                .forEach(each -> all.add(new Literal(each.span().shifted(-span.from()), each.isFootnote())));
        (counted ? QUOTED_OR_NUMBER : QUOTED)
                .matcher(span.in(source.text()))
                .results()
                .map(each -> new Span(each.start(), each.end()))
                .filter(each -> source.literals().stream()
                        .noneMatch(other -> other.span().overlaps(each.shifted(span.from()))))
                .forEach(each -> all.add(new Literal(each, false)));
        all.sort(Comparator.comparingInt(each -> each.span().from()));
        List<Literal> outermost = new ArrayList<>();
        for (Literal each : all) {
            if (outermost.isEmpty()
                    || !outermost.get(outermost.size() - 1).span().overlaps(each.span())) {
                outermost.add(each);
            }
        }
        return outermost;
    }

    private static SourceSentence withSingleApostrophes(SourceSentence sentence) {
        SourceSentence single = sentence;
        for (int at = sentence.text().lastIndexOf("''");
                at >= 0;
                at = sentence.text().lastIndexOf("''", at - 2)) {
            single = single.without(new Span(at, at + 1));
        }
        return single;
    }

    /** A translation from the memory has each literal, but does not tell where. */
    private static List<Integer> placesIn(TargetSentence target, SourceSentence sentence) {
        if (target.places().size() == sentence.literals().size()) {
            return target.places();
        }
        Map<String, Integer> last = new HashMap<>();
        List<Integer> places = new ArrayList<>();
        for (Literal literal : sentence.literals()) {
            String text = literal.span().in(sentence.text());
            int place = target.text().indexOf(text, last.getOrDefault(text, -1) + 1);
            places.add(place < 0 ? target.text().length() : place);
            last.put(text, places.get(places.size() - 1));
        }
        return places;
    }

    static Span trimmed(Span span, String text) {
        String part = span.in(text);
        int from = span.to() - part.stripLeading().length();
        return new Span(from, from + part.strip().length());
    }
}

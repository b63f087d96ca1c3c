package bravo.mt.pipeline.align;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.io.TextFile;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The gold-standard links of the last pairs of a corpus: {@code 3-4} is a sure link, and {@code 3?4} or {@code 3p4}
 * a possible one.
 */
public final class GoldLinks {
    /** For a corpus that has none. */
    public static final GoldLinks NONE = new GoldLinks(0, List.of());

    private static final Pattern LINK = Pattern.compile("(\\d{1,9})([-?pP])(\\d{1,9})");

    private final int firstPair;
    private final List<Pair> pairs;

    private GoldLinks(int firstPair, List<Pair> pairs) {
        this.firstPair = firstPair;
        this.pairs = pairs;
    }

    /** The links of one pair. The possible ones include the sure ones. */
    record Pair(Set<Link> sure, Set<Link> possible) {}

    /** Percentages, as Och and Ney (2003) define them. */
    public record Score(double precision, double recall, double aer) {
        public String toText() {
            return String.format(Locale.ROOT, "precision %.1f recall %.1f AER %.1f", precision, recall, aer);
        }
    }

    /**
     * Reads a file, and checks that its links fit the pairs that they belong to.
     *
     * @param base the number of a sentence's first word, 0 or 1
     */
    public static GoldLinks read(Path file, int base, Corpus corpus) throws IOException {
        List<String> lines = new TextFile(file).readAll();
        int firstPair = corpus.size() - lines.size();
        if (firstPair < 0) {
            throw new BadInputException(file + " has " + lines.size() + " lines, but the text has only " + corpus.size()
                    + " pairs; append the gold pairs to the text");
        }
        List<Pair> pairs = new ArrayList<>();
        for (String line : lines) {
            pairs.add(parse(line, base, file + ":" + (pairs.size() + 1), corpus, firstPair + pairs.size()));
        }
        if (pairs.stream().allMatch(pair -> pair.sure().isEmpty())) {
            throw new BadInputException(file + " has no sure link, such as 3-4; check the path");
        }
        return new GoldLinks(firstPair, pairs);
    }

    /** Aligns the pairs that have gold links, and scores them. */
    public Score score(SelectedLinks aligned) {
        double found = 0;
        double sure = 0;
        double foundSure = 0;
        double foundPossible = 0;
        for (int pair = firstPair; pair < aligned.size(); pair++) {
            Pair gold = of(pair);
            sure += gold.sure().size();
            for (Link link : aligned.links(pair)) {
                found++;
                foundSure += gold.sure().contains(link) ? 1 : 0;
                foundPossible += gold.possible().contains(link) ? 1 : 0;
            }
        }
        return new Score(
                100 * foundPossible / Math.max(1, found),
                100 * foundSure / sure,
                100 * (1 - (foundSure + foundPossible) / (found + sure)));
    }

    Pair of(int pair) {
        int index = pair - firstPair;
        return index >= 0 && index < pairs.size() ? pairs.get(index) : new Pair(Set.of(), Set.of());
    }

    private static Pair parse(String line, int base, String place, Corpus corpus, int pair) {
        int sourceLength = corpus.source().length(pair);
        int targetLength = corpus.target().length(pair);
        Pair gold = new Pair(new HashSet<>(), new HashSet<>());
        for (String word : WhitespaceWords.of(line)) {
            Matcher parts = LINK.matcher(word);
            if (!parts.matches()) {
                throw new BadInputException(
                        place + ": '" + word + "' is not a link; write 3-4 for a sure one and 3?4 for a possible one");
            }
            Link link = new Link(Integer.parseInt(parts.group(1)) - base, Integer.parseInt(parts.group(3)) - base);
            if (Math.min(link.source(), link.target()) < 0
                    || link.source() >= sourceLength
                    || link.target() >= targetLength) {
                throw new BadInputException(place + ": " + word + " lies outside line " + (pair + 1)
                        + " of the text, which has " + sourceLength + " and " + targetLength
                        + " words; gold links count from 0 (from 1 with --gold-from-one), source first,"
                        + " and belong to the text's last lines");
            }
            gold.possible().add(link);
            if (parts.group(2).equals("-")) {
                gold.sure().add(link);
            }
        }
        return gold;
    }
}

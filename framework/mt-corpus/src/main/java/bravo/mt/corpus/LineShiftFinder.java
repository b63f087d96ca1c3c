package bravo.mt.corpus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where the line numbers of translations shift, by a CUSUM test. It sums the {@link TranslationEvidence} for the
 * current offset between source and target lines. When that sum falls well below its peak, it looks for another offset
 * that explains the lines from the peak on.
 */
final class LineShiftFinder {
    /** The fall in evidence that starts a search. */
    private static final double ALARM = 10;
    /** What a new offset must gain over the old one, and over chance. */
    private static final double PROOF = 25;

    private static final int SHORTEST = 12;
    private static final int WINDOW = 120;
    private static final int LOOK_BACK = 10;
    private static final int NEAR = 10;
    private static final int FAR = 1000;

    private final TranslationEvidence evidence;
    private final int sources;
    private final int targets;
    private final List<LineShift> shifts = new ArrayList<>();
    private int offset;
    /** The first source line that the next shift can be at. */
    private int settled;

    private record Candidate(int offset, int from, int provenAt) {}

    private LineShiftFinder(TranslationEvidence evidence, int sources, int targets) {
        this.evidence = evidence;
        this.sources = sources;
        this.targets = targets;
    }

    /** A first pass by lengths finds lines to learn words from, and a second uses both. */
    static List<LineShift> find(RawBitext text, LineProfiles source, LineProfiles target, int threads) {
        if (text.size() == 0) {
            return List.of();
        }
        TranslationEvidence lengths = TranslationEvidence.fromLengths(source, target);
        int[] partners = IntStream.range(0, source.size()).toArray();
        List<LineShift> rough = new LineShiftFinder(lengths, source.size(), target.size()).scan();
        for (int each = 0; each < rough.size(); each++) {
            int end = each + 1 < rough.size() ? rough.get(each + 1).sourceLine() - 1 : partners.length;
            for (int line = rough.get(each).sourceLine() - 1; line < end; line++) {
                partners[line] += rough.get(each).offset();
            }
        }
        TranslationEvidence words = new CommonWordEvidence(text, partners, threads);
        TranslationEvidence both = (one, other) -> lengths.of(one, other) + words.of(one, other);
        List<LineShift> found = new LineShiftFinder(both, source.size(), target.size()).scan();
        return new LineShiftFinder(words, source.size(), target.size()).confirmed(found);
    }

    /**
     * The shifts that last for some lines and that the words support. Lengths alone fit any offset in a list of names,
     * or in text sorted by length.
     */
    private List<LineShift> confirmed(List<LineShift> found) {
        for (int each = 0; each < found.size(); each++) {
            LineShift shift = found.get(each);
            int from = shift.sourceLine() - 1;
            int to = each + 1 < found.size() ? found.get(each + 1).sourceLine() - 1 : sources;
            double support = IntStream.range(from, Math.min(to, from + WINDOW))
                    .mapToDouble(line -> score(line, shift.offset()))
                    .sum();
            if (shift.offset() != offset && (shift.offset() == 0 || (to - from >= SHORTEST && support >= 0))) {
                shifts.add(shift);
                offset = shift.offset();
            }
        }
        return shifts;
    }

    private List<LineShift> scan() {
        double fall = 0;
        int peak = 0;
        for (int line = 0; line < sources; line++) {
            fall = Math.max(0, fall - score(line, offset));
            peak = fall == 0 ? line : peak;
            if (fall > ALARM) {
                line = recover(Math.max(settled, peak - LOOK_BACK), line);
                peak = line;
                fall = 0;
            }
        }
        return shifts;
    }

    /** Changes the offset if another is proven after an alarm, and returns the line to go on from. */
    private int recover(int from, int alarm) {
        int to = Math.min(sources, alarm + WINDOW);
        boolean lost = IntStream.range(alarm, to)
                        .mapToDouble(line -> score(line, offset))
                        .sum()
                < -ALARM;
        int reach = lost ? FAR : NEAR;
        Optional<Candidate> best = IntStream.concat(
                        IntStream.of(0, targets - sources), IntStream.rangeClosed(offset - reach, offset + reach))
                .filter(other -> other != offset)
                .mapToObj(other -> prove(other, from, to))
                .flatMap(Optional::stream)
                .min(Comparator.comparingInt(Candidate::provenAt));
        if (best.isEmpty()) {
            return lost ? to - LOOK_BACK * Integer.signum(sources - to) : alarm;
        }
        int start = boundary(best.get(), from);
        offset = best.get().offset();
        shifts.add(new LineShift(start + 1, start + offset + 1));
        settled = best.get().provenAt();
        return settled;
    }

    /** The first run of lines that proves an offset. A long jump needs more proof, as there are more to choose from. */
    private Optional<Candidate> prove(int other, int from, int to) {
        double needed = PROOF + (other == 0 ? -ALARM : 3 * Math.log(Math.abs(other - offset)));
        double gain = 0;
        double own = 0;
        int start = from;
        for (int line = from; line < to; line++) {
            double score = score(line, other);
            own += score;
            gain += score - score(line, offset);
            if (gain <= 0 || own <= -ALARM) {
                gain = 0;
                own = 0;
                start = line + 1;
            } else if (gain > needed && own > needed / 2) {
                return Optional.of(new Candidate(other, start, line));
            }
        }
        return Optional.empty();
    }

    /** The likeliest first line of a new offset. Where the target lacks lines, as many source lines go unpaired. */
    private int boundary(Candidate next, int from) {
        int unpaired = Math.max(0, offset - next.offset());
        int best = next.from();
        double most = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int line = Math.max(from, -next.offset()); line <= next.provenAt(); line++) {
            if (sum >= most) {
                most = sum;
                best = line;
            }
            sum += (line < unpaired ? 0 : score(line - unpaired, offset)) - score(line, next.offset());
        }
        return best;
    }

    private double score(int line, int shift) {
        return line + shift < 0 || line + shift >= targets ? -1 : evidence.of(line, line + shift);
    }
}

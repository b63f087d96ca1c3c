package bravo.mt.documents;

/** The characters {@code [from, to)} of a text. */
public record Stretch(int from, int to) {
    public String in(String text) {
        return text.substring(from, to);
    }

    int length() {
        return to - from;
    }

    boolean contains(Stretch other) {
        return from <= other.from && other.to <= to;
    }

    boolean overlaps(Stretch other) {
        return from < other.to && other.from < to;
    }

    Stretch shifted(int by) {
        return new Stretch(from + by, to + by);
    }
}

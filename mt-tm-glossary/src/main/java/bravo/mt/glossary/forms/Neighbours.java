package bravo.mt.glossary.forms;

import java.util.List;

/** Finds the pairs of known words that differ only in their endings. */
final class Neighbours {
    private Neighbours() {}

    /** Takes a pair, and the change from the first to the second. */
    interface Visitor {
        void visit(Form first, Form second, Change change);
    }

    /** Visits each pair once. The forms are in the order of their keys, so a common start only ever shortens. */
    static void forEach(List<Form> forms, Visitor visitor) {
        List<Form> lenders = forms.stream().filter(Form::lends).toList();
        for (int i = 0; i < lenders.size(); i++) {
            Form first = lenders.get(i);
            String stem = shortestStem(first.spelling());
            for (int j = i + 1;
                    j < lenders.size() && lenders.get(j).spelling().plain().startsWith(stem);
                    j++) {
                Change change = Change.between(first.spelling(), lenders.get(j).spelling());
                if (change.isRegular()) {
                    visitor.visit(first, lenders.get(j), change);
                }
            }
        }
    }

    /** What every word that differs from this one only in its ending starts with. */
    static String shortestStem(Spelling word) {
        int length = word.plain().length();
        return word.plain().substring(0, Math.min(length, Math.max(Change.MIN_STEM, length - Change.MAX_ENDING)));
    }
}

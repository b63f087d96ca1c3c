package bravo.mt.documents.xliff;

import bravo.mt.documents.xml.XmlNode;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The marks that are open at some point of a unit, and say whether their text is translated. The innermost overrides
 * the others and the unit. A mark from {@code sm} to {@code em} may run on into the unit's later segments.
 */
final class TranslateMarks {
    private final boolean unitIsTranslated;
    private final NavigableMap<Integer, Boolean> byPosition = new TreeMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    TranslateMarks(boolean unitIsTranslated) {
        this.unitIsTranslated = unitIsTranslated;
    }

    /** Whether an inline element marks its text as not to be translated. */
    static boolean forbids(XmlNode element) {
        return element.attribute("mtype").equals("protected")
                || element.attribute("translate").equals("no");
    }

    /** Whether an inline element marks its text as to be translated. */
    static boolean allows(XmlNode element) {
        return element.attribute("translate").equals("yes");
    }

    /** Whether text at this point is translated. */
    boolean isTranslated() {
        return byPosition.isEmpty() ? unitIsTranslated : byPosition.lastEntry().getValue();
    }

    boolean isInMark() {
        return !byPosition.isEmpty();
    }

    /** Moves into an element that encloses text. */
    void enter(XmlNode element) {
        if (forbids(element) || allows(element)) {
            byPosition.put(element.from(), !forbids(element));
        }
    }

    void leave(XmlNode element) {
        byPosition.remove(element.from());
    }

    /** Moves past a node and all that is in it. */
    void pass(XmlNode node) {
        node.descendants().forEach(each -> {
            if (each.name().equals("sm")) {
                positions.put(each.attribute("id"), each.from());
                enter(each);
            } else if (each.name().equals("em")) {
                byPosition.remove(positions.getOrDefault(each.attribute("startRef"), -1));
            }
        });
    }
}

package bravo.mt.lm.arpa;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WhitespaceWords;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How an ARPA file spells words. The format reserves {@code <s>}, {@code </s>} and {@code <unk>}, and KenLM also
 * {@code <UNK>}. A word that is one of these after any number of backslashes is written with one backslash more.
 */
final class ArpaSpellings {
    static final String START = "<s>";
    static final String END = "</s>";
    static final String UNKNOWN = "<unk>";
    static final String UNKNOWN_IN_CAPITALS = "<UNK>";
    private static final Pattern RESERVED = Pattern.compile("\\\\*<(s|/s|unk|UNK)>");

    private ArpaSpellings() {}

    /** The spelling of each id, the two boundaries included. */
    static List<String> of(Vocabulary vocabulary) {
        List<String> spellings = new ArrayList<>(List.of(UNKNOWN));
        for (int id = 1; id < vocabulary.size(); id++) {
            String word = vocabulary.word(id);
            if (!WhitespaceWords.of(word).equals(List.of(word))) {
                throw new BadInputException(
                        "ARPA cannot hold the word '" + word + "', since spaces end its words; keep the binary form");
            }
            spellings.add(RESERVED.matcher(word).matches() ? "\\" + word : word);
        }
        spellings.addAll(List.of(END, START));
        return spellings;
    }

    /**
     * Adds the words of a file to an empty vocabulary.
     *
     * @return the id of each spelling
     */
    static int[] assignIds(Vocabulary spellings, Vocabulary words) {
        int unknown = spellings.id(spellings.id(UNKNOWN) == Vocabulary.UNKNOWN ? UNKNOWN_IN_CAPITALS : UNKNOWN);
        int start = spellings.id(START);
        int end = spellings.id(END);
        int[] ids = new int[spellings.size()];
        for (int each = 1; each < ids.length; each++) {
            if (each != unknown && each != start && each != end) {
                String spelling = spellings.word(each);
                boolean escaped =
                        spelling.startsWith("\\") && RESERVED.matcher(spelling).matches();
                ids[each] = words.add(escaped ? spelling.substring(1) : spelling);
            }
        }
        // A boundary that the file lacks lands on entry 0, which is no spelling's.
        ids[end] = words.size();
        ids[start] = words.size() + 1;
        return ids;
    }
}

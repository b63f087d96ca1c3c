package bravo.mt.lm.osm;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** Spells operations and gives them ids. The first letter of a spelling is the kind of operation. */
final class OperationVocabulary {
    /** Jumps back over more gaps than this are one operation. */
    private static final int LONGEST_JUMP = 6;

    final int insertGap;
    final int jumpForward;
    final int continueUnit;
    private final int[] jumpsBack = new int[LONGEST_JUMP];
    private final ToIntFunction<String> ids;

    OperationVocabulary(ToIntFunction<String> ids) {
        this.ids = ids;
        insertGap = ids.applyAsInt("_");
        jumpForward = ids.applyAsInt(">");
        continueUnit = ids.applyAsInt("&");
        Arrays.setAll(jumpsBack, i -> ids.applyAsInt("<" + (i + 1)));
    }

    /** The jump to an open gap, counted from 1 at the right. */
    int jumpBack(int gap) {
        return jumpsBack[Math.min(gap, LONGEST_JUMP) - 1];
    }

    /** Generates the words of each side, which have spaces between them. */
    int generate(String sourceWords, String targetWords) {
        return ids.applyAsInt("=" + sourceWords + "\t" + targetWords);
    }

    int insert(String targetWord) {
        return ids.applyAsInt("+" + targetWord);
    }

    int delete(String sourceWord) {
        return ids.applyAsInt("-" + sourceWord);
    }
}

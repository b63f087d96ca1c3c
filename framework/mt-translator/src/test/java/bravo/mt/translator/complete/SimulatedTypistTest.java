package bravo.mt.translator.complete;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SimulatedTypistTest {
    /** The letters and acceptances, with a completer that knows some texts and proposes the first that fits. */
    private static List<Integer> keys(String wanted, String... known) {
        BinaryOperator<String> completer = (source, prefix) -> Stream.of(known)
                .filter(text -> text.startsWith(prefix))
                .map(text -> text.substring(prefix.length()))
                .findFirst()
                .orElse("");
        TypingEffort effort = new SimulatedTypist(completer).write("", wanted);
        return List.of(effort.letters(), effort.acceptances());
    }

    @Test
    void aRightProposalIsOnlyConfirmedAndWithNoneEveryLetterIsTyped() {
        assertThat(keys("the red car", "the red car")).containsExactly(0, 0);
        assertThat(keys("the 😀 car")).containsExactly(9, 0);
    }

    @Test
    void rightWordsAreTakenOneByOneAndAWrongOneIsTypedUntilItIsGuessed() {
        assertThat(keys("the red cart", "the red bus", "the red cab", "the red cart"))
                .containsExactly(3, 2);
    }

    @Test
    void aWordWithAnApostropheIsTakenWhole() {
        assertThat(keys("don't go", "don't run", "don't go")).containsExactly(1, 1);
    }

    @Test
    void deletingASpaceThatCameWithAWordCountsAsALetter() {
        assertThat(keys("going.", "going home.")).containsExactly(2, 1);
    }

    @Test
    void allKeysIncludeOneConfirmationForEachSentence() {
        assertThat(TypingEffort.total(List.of(
                        new TypingEffort(30, 4, 3, List.of(9.0, 1.0)), new TypingEffort(20, 1, 0, List.of(2.0)))))
                .containsEntry("letters-percent", 10.0)
                .containsEntry("keys-percent", 20.0)
                .containsEntry("median-ms", 2.0)
                .containsEntry("first-p95-ms", 9.0);
    }
}

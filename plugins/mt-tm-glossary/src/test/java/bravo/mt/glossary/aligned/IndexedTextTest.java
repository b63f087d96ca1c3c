package bravo.mt.glossary.aligned;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IndexedTextTest {
    @Test
    void aPatternIsCountedInTheSentencesWhereARegularExpressionFindsIt() {
        Random random = new Random(1);
        String[] sentences = new String[300];
        Arrays.setAll(sentences, each -> {
            List<String> words = new ArrayList<>(List.of("a", "b", "c", "d", "e", "f", "g"));
            Collections.shuffle(words, random);
            return String.join(" ", words.subList(0, random.nextInt(8)));
        });
        Text text = Text.of(sentences);
        IndexedText side = new IndexedText(text);
        for (String pattern : List.of("a", "a b", "a _ b", "a b _ c", "c _ a b")) {
            IntList ids = IntArrayList.toList(WhitespaceWords.of(pattern).stream()
                    .mapToInt(word -> word.equals("_")
                            ? IndexedText.GAP
                            : text.vocabulary().id(word)));
            Pattern expression = Pattern.compile(pattern.replace("_ ", "(. ){1,3}"));
            assertThat(side.count(ids))
                    .as(pattern)
                    .isPositive()
                    .isEqualTo(Stream.of(sentences)
                            .filter(expression.asPredicate())
                            .count());
        }
    }
}

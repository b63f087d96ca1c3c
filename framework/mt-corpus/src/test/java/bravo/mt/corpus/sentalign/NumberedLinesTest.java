package bravo.mt.corpus.sentalign;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NumberedLinesTest {
    @Test
    void aGapAmongLinesThatDifferOnlyInTheirNumbersIsFound() {
        List<String> source = new ArrayList<>();
        List<String> target = new ArrayList<>();
        for (int vote = 100; vote < 400; vote++) {
            for (int reading = 0; reading < 4; reading++) {
                source.add("le vote porte sur la motion " + vote + " .");
                if (vote < 200 || vote >= 260) {
                    target.add("the question is on motion " + vote + " .");
                }
            }
        }
        assertThat(DocumentAligner.align(source, target, Job.silent(1)))
                .filteredOn(Bead::isPair)
                .hasSize(target.size())
                .noneMatch(new NumberModel(NumberModel.numbers(source), NumberModel.numbers(target))::conflict);
    }
}

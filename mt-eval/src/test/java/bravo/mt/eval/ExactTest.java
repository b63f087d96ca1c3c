package bravo.mt.eval;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExactTest {
    @Test
    void anyReferenceMatchesWhateverTheSpacesButNotWhateverTheCase() throws IOException {
        List<String> references = List.of("Hear, hear!", "Bravo !");
        List<Segment> segments = Stream.of("Hear, hear!", " Bravo\u00a0! ", "bravo !", "")
                .map(output -> new Segment("", output, references))
                .toList();
        assertThat(Scored.by(new Exact(), segments)).isEqualTo(Map.of("exact", 50.0));
    }
}

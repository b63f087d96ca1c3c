package bravo.mt.decoder;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import java.util.List;

/** The stack search of Brown et al. 1990, section 4, with one stack for each number of input words accounted for. */
@Plugin(name = "stack", description = "Beam search over stacks of hypotheses that cover equally many input words")
public record StackDecoder(
        @Setting(value = "The most hypotheses that a stack keeps", min = 1)
        int beam,

        @Setting(value = "How far below the best of its stack a hypothesis may score, in nats", min = 0)
        double threshold,

        @Setting(value = "How far an option may be expected to beat its estimate, in nats; more is slower", min = 0)
        double optimism,

        @Setting(value = "How far past the first uncovered word an option may start; 63 is no limit", min = 0, max = 63)
        int distortionLimit,

        @Setting(value = "The most options in a row that cover no input word", min = 0, max = 25)
        int insertions,

        @Setting(value = "The most hypotheses that a stack keeps after such an option", min = 1)
        int insertionBeam)
        implements Decoder {

    public StackDecoder() {
        this(800, 11, 2, 8, 3, 100);
    }

    @Override
    public List<int[]> search(Chart chart, int count) {
        return new StackSearch(this, chart, count).run();
    }
}

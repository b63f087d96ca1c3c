package bravo.mt.decoder;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import java.util.List;

/** Stack search with the cube pruning of Huang and Chiang 2007: each stack is filled best first, up to a limit. */
@Plugin(name = "cube", description = "Beam search that tries only the most promising extensions for each stack")
public record CubeDecoder(
        @Setting(value = "The most extensions that are scored for a stack; more is slower", min = 1)
        int popLimit,

        @Setting(value = "How far below the best of its stack a hypothesis may score, in nats", min = 0)
        double threshold,

        @Setting(value = "How far past the first uncovered word an option may start; 63 is no limit", min = 0, max = 63)
        int distortionLimit,

        @Setting(value = "The most options in a row that cover no input word", min = 0, max = 25)
        int insertions)
        implements Decoder {

    public CubeDecoder() {
        this(100, 12, 5, 3);
    }

    @Override
    public List<int[]> search(Chart chart, int count) {
        return new CubeSearch(this, chart, count).run();
    }
}

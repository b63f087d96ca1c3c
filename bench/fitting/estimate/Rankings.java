package bravo.mt.eval.estimate;

import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.zip.GZIPInputStream;

/** The outputs that WMT's judges ranked, and each pair that one ranking tells apart, by their places in the list. */
record Rankings(List<Ranked> outputs, List<Pair> pairs) {
    record Ranked(int line, Segment segment, int rank) {}

    record Pair(int line, int better, int worse) {}

    static Rankings read(Path folder) throws IOException {
        List<String> sources = lines(folder.resolve("source.fr.gz"));
        List<String> references = lines(folder.resolve("reference.en.gz"));
        Map<String, List<String>> systems = new HashMap<>();
        Rankings all = new Rankings(new ArrayList<>(), new ArrayList<>());
        for (String ranking : Files.readAllLines(folder.resolve("rankings.tsv"))) {
            String[] fields = ranking.split("[\t=]");
            int line = Integer.parseInt(fields[0]) - 1;
            int first = all.outputs.size();
            for (int i = 1; i < fields.length; i += 2) {
                if (!systems.containsKey(fields[i])) {
                    systems.put(fields[i], lines(folder.resolve("systems/" + fields[i] + ".en.gz")));
                }
                Segment segment =
                        new Segment(sources.get(line), systems.get(fields[i]).get(line), List.of(references.get(line)));
                int rank = Integer.parseInt(fields[i + 1]);
                // An output that the judge skipped has the rank -1.
                if (rank > 0) {
                    all.outputs.add(new Ranked(line, segment, rank));
                }
            }
            all.pairFrom(first);
        }
        return all;
    }

    static List<String> lines(Path gzipped) throws IOException {
        try (GZIPInputStream in = new GZIPInputStream(Files.newInputStream(gzipped))) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n"));
        }
    }

    /** Kendall's tau of the outputs' scores. A tie counts against them. */
    double tau(IntToDoubleFunction score) {
        long agreed = pairs.stream()
                .filter(pair -> score.applyAsDouble(pair.better) > score.applyAsDouble(pair.worse))
                .count();
        return 2.0 * agreed / pairs.size() - 1;
    }

    private void pairFrom(int first) {
        for (int better = first; better < outputs.size(); better++) {
            for (int worse = first; worse < outputs.size(); worse++) {
                if (outputs.get(better).rank < outputs.get(worse).rank) {
                    pairs.add(new Pair(outputs.get(better).line, better, worse));
                }
            }
        }
    }
}

package bravo.mt.pipeline.testset;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.memory.ChunkCoverage;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.report.table.TextTable;
import bravo.mt.support.StoredLists;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.search.ChartArc;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Tables 1 and 2 of R. Brown 1996: how much of a test set the examples cover, and what each engine gives the chart. */
final class ChartTables {
    private static final StoredFormat FORMAT = new StoredFormat("chart-tables", 1);
    private static final String FILE = "tables.bin";

    private final Map<String, Contribution> engines = new TreeMap<>();
    private final Contribution overall = new Contribution();
    private long words;
    private long matched;
    private long alignable;
    private long good;

    private record Sentence(int words, ChunkCoverage.Counts coverage, List<ChartArc> arcs) {}

    private ChartTables() {}

    static List<TextTable> of(Model model, ChunkCoverage examples, List<String> lines, Job job) {
        ChartTables tables = new ChartTables();
        try (Job.Progress progress = job.start("counting the chart's arcs", lines.size())) {
            Parallel.stream(
                    lines.iterator(),
                    job.threads(),
                    line -> {
                        List<String> input = model.tokenizers().source().tokenize(line);
                        return new Sentence(input.size(), examples.coverage(input), model.arcs(line));
                    },
                    sentence -> {
                        tables.add(sentence);
                        progress.advance(1);
                    });
        }
        return List.of(tables.coverage(), tables.contributions());
    }

    static void save(List<TextTable> tables, Path folder) throws IOException {
        FORMAT.write(
                folder.resolve(FILE),
                out -> StoredLists.write(tables, out, (table, to) -> {
                    writeRow(table.header(), to);
                    StoredLists.write(table.rows(), to, ChartTables::writeRow);
                }));
    }

    static List<TextTable> load(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> StoredLists.read(
                        in, from -> new TextTable(readRow(from), StoredLists.read(from, ChartTables::readRow))));
    }

    private static void writeRow(List<String> row, StoredOutput out) throws IOException {
        StoredLists.write(row, out, (cell, to) -> to.writeString(cell));
    }

    private static List<String> readRow(StoredInput in) throws IOException {
        return StoredLists.read(in, StoredInput::readString);
    }

    private void add(Sentence sentence) {
        words += sentence.words();
        matched += sentence.coverage().matched();
        alignable += sentence.coverage().alignable();
        good += sentence.coverage().good();
        overall.add(sentence.arcs());
        sentence.arcs().stream()
                .flatMap(arc -> arc.engines().stream())
                .distinct()
                .forEach(engine -> engines.computeIfAbsent(engine, name -> new Contribution())
                        .add(sentence.arcs().stream()
                                .filter(arc -> arc.engines().contains(engine))
                                .toList()));
    }

    private TextTable coverage() {
        return new TextTable(
                List.of("coverage", "words", "percent", "Brown 1996"),
                List.of(
                        List.of("input words", TextTable.format(words), "", ""),
                        share("matched against corpus", matched, "90.4%"),
                        share("alignable", alignable, "84.5%"),
                        share("good alignments", good, "70.2%")));
    }

    private List<String> share(String name, long count, String paper) {
        return List.of(
                name,
                TextTable.format(count),
                String.format(Locale.ROOT, "%.1f%%", 100.0 * count / Math.max(1, words)),
                paper);
    }

    private TextTable contributions() {
        List<List<String>> rows = new ArrayList<>();
        engines.forEach((name, contribution) -> rows.add(contribution.toRow(name)));
        rows.add(overall.toRow("overall"));
        return new TextTable(List.of("engine", "proposed arcs", "words", "selected arcs", "words", "cover"), rows);
    }

    /** A row of Table 2. Words are input words; the cover counts each of them once. */
    private static final class Contribution {
        private long proposed;
        private long proposedWords;
        private long selected;
        private long selectedWords;
        private long cover;

        void add(List<ChartArc> sentence) {
            BitSet covered = new BitSet();
            for (ChartArc arc : sentence) {
                proposed++;
                proposedWords += arc.positions().size();
                if (arc.selected()) {
                    selected++;
                    selectedWords += arc.positions().size();
                }
                arc.positions().forEach(covered::set);
            }
            cover += covered.cardinality();
        }

        List<String> toRow(String name) {
            return Stream.concat(
                            Stream.of(name),
                            Stream.of(proposed, proposedWords, selected, selectedWords, cover)
                                    .map(TextTable::format))
                    .toList();
        }
    }
}

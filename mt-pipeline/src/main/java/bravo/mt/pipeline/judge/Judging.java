package bravo.mt.pipeline.judge;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Segment;
import bravo.mt.pipeline.output.SystemOutput;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;

/** One judge's work on the outputs of some systems. Safe for many threads. */
public final class Judging {
    private final List<SystemOutput> systems;
    private final VerdictStore store;
    private final String judge;
    private final Map<String, Question> questions = new LinkedHashMap<>();

    private record Question(int line, Segment segment, boolean exact) {}

    /**
     * One output to judge, with the judge's verdict so far. Nothing in it tells its system.
     *
     * @param line the sentence's place in the test set, from 1
     * @param exact whether it equals a reference, and so needs no verdict
     */
    public record Item(
            String id,
            int line,
            String source,
            List<String> references,
            String output,
            boolean exact,
            Category category,
            String correction) {}

    /** Opens the store, which is made if it is not there, and refused if it is damaged. */
    public Judging(List<SystemOutput> systems, VerdictStore store, String judge) throws IOException {
        this.systems = List.copyOf(systems);
        this.store = store;
        this.judge = Verdict.spaced(judge);
        store.read();
        store.add(List.of());
        Measures measures = new Measures();
        for (int line = 0; line < systems.get(0).segments().size(); line++) {
            // The order of digests is a shuffle that is new for each sentence and judge, and the same after a restart.
            Map<String, Question> shuffled = new TreeMap<>();
            for (SystemOutput system : systems) {
                Segment segment = system.segments().get(line);
                shuffled.put(
                        digest(Verdict.spaced(segment.source()), Verdict.spaced(segment.hypothesis())),
                        new Question(line + 1, segment, measures.isExact(segment)));
            }
            // A repeated sentence is asked once, and with a reference that it does not match if it has one.
            shuffled.forEach((id, question) ->
                    questions.merge(id, question, (first, later) -> first.exact() && !later.exact() ? later : first));
        }
    }

    public String judge() {
        return judge;
    }

    /** What is to be judged, sentence by sentence. An output that several systems share is there once. */
    public List<Item> items() throws IOException {
        Verdicts own = new Verdicts(store.read().all().stream()
                .filter(verdict -> verdict.judge().equals(judge))
                .toList());
        return questions.entrySet().stream()
                .map(each -> item(each.getKey(), each.getValue(), own))
                .toList();
    }

    /** Saves a verdict on an item, or withdraws it with {@code unjudged}, and returns once the disk has it. */
    public void give(String id, String category, String correction) throws IOException {
        Question question = questions.get(id);
        if (question == null) {
            throw new BadInputException("this output is not among those that " + judge
                    + " is judging; start 'bravo judge' again with the same systems and judge");
        }
        Category chosen = Category.named(category)
                .orElseThrow(() -> new BadInputException("'" + category
                        + "' is no category; send exact, alternate, different, wrong, ungrammatical or unjudged"));
        Segment segment = question.segment();
        store.add(List.of(new Verdict(segment.source(), segment.hypothesis(), chosen, correction, judge)));
    }

    /** The results so far, by the verdicts of all judges. */
    public ResultTables results() throws IOException {
        return ResultTables.of(systems, store.read());
    }

    private static Item item(String id, Question question, Verdicts own) {
        Segment segment = question.segment();
        String correction =
                own.about(segment).stream().map(Verdict::correction).findFirst().orElse("");
        return new Item(
                id,
                question.line(),
                segment.source(),
                segment.references(),
                Verdict.spaced(segment.hypothesis()),
                question.exact(),
                question.exact() ? Category.EXACT : own.on(segment),
                correction);
    }

    private String digest(String source, String output) {
        return UUID.nameUUIDFromBytes(String.join("\t", judge, source, output).getBytes(StandardCharsets.UTF_8))
                .toString();
    }
}

package bravo.mt.report.judge;

import bravo.mt.api.BadInputException;
import bravo.mt.api.eval.Segment;
import bravo.mt.report.output.SystemOutput;
import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import bravo.mt.support.verdict.Verdicts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/** One judge's work on the outputs of some systems. Safe for many threads. */
public final class JudgingSession {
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
    public JudgingSession(List<SystemOutput> systems, VerdictStore store, String judge) throws IOException {
        this.systems = List.copyOf(systems);
        this.store = store;
        this.judge = requireName(judge);
        store.read();
        store.add(List.of());
        SentenceMetrics metrics = new SentenceMetrics();
        for (int line = 0; line < systems.get(0).segments().size(); line++) {
            // Sorting by digest shuffles the outputs differently for each sentence and judge, but the same way after a
            // restart.
            Map<String, Question> shuffled = new TreeMap<>();
            for (SystemOutput system : systems) {
                Segment segment = system.segments().get(line);
                shuffled.put(
                        digest(Verdict.spaced(segment.source()), Verdict.spaced(segment.hypothesis())),
                        new Question(line + 1, segment, metrics.isExact(segment)));
            }
            // A repeated sentence is asked once, and with a reference that it does not match if it has one.
            shuffled.forEach((id, question) ->
                    questions.merge(id, question, (first, later) -> first.exact() && !later.exact() ? later : first));
        }
    }

    /** A judge's name as verdicts hold it, which must not be empty. */
    public static String requireName(String judge) {
        String name = Verdict.spaced(judge);
        if (name.isEmpty()) {
            throw new BadInputException("the judge's name is empty; give one with --judge");
        }
        return name;
    }

    public String judge() {
        return judge;
    }

    /** What is to be judged, sentence by sentence. An output that several systems share is there once. */
    public List<Item> items() throws IOException {
        Verdicts own = ownVerdicts();
        return questions.entrySet().stream()
                .map(each -> item(each.getKey(), each.getValue(), own))
                .toList();
    }

    /** Saves a verdict on an item, or withdraws it with {@code unjudged}, and returns once the disk has it. */
    public void give(String id, String category, String correction) throws IOException {
        give(id, category, correction, List.of());
    }

    /**
     * The same, unless it would replace a verdict that the judge has not seen.
     *
     * @param replaces the verdicts that the judge has seen on the item, each as its category, a tab and its correction;
     *     if there are none, any verdict is replaced
     * @return the item as it is stored, if it has a verdict that the judge has not seen; then nothing is saved
     */
    public synchronized Optional<Item> give(String id, String category, String correction, List<String> replaces)
            throws IOException {
        Question question = questions.get(id);
        if (question == null) {
            throw new BadInputException("this output is not among those that " + judge
                    + " is judging; start 'bravo judge' again with the same systems and judge");
        }
        Category chosen = Category.named(category)
                .orElseThrow(() -> new BadInputException("'" + category
                        + "' is no category; send exact, alternate, different, wrong, ungrammatical or unjudged"));
        Segment segment = question.segment();
        Verdict verdict = new Verdict(segment.source(), segment.hypothesis(), chosen, correction, judge);
        if (!replaces.isEmpty()) {
            Item stored = item(id, question, ownVerdicts());
            boolean same = stored.category() == chosen && stored.correction().equals(verdict.correction());
            if (!same && !replaces.contains(stored.category().label() + "\t" + stored.correction())) {
                return Optional.of(stored);
            }
        }
        store.add(List.of(verdict));
        return Optional.empty();
    }

    /** The results so far, by the verdicts of all judges. */
    public VerdictTables results() throws IOException {
        return VerdictTables.of(systems, store.read());
    }

    private Verdicts ownVerdicts() throws IOException {
        return new Verdicts(store.read().all().stream()
                .filter(verdict -> verdict.judge().equals(judge))
                .toList());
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

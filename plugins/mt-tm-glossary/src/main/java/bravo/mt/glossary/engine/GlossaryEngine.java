package bravo.mt.glossary.engine;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Verbatim;
import bravo.mt.glossary.engine.GlossaryOption.Selection;
import bravo.mt.glossary.engine.LocutionIndex.Match;
import bravo.mt.glossary.guide.GuideWordForest;
import bravo.mt.glossary.guide.Locutions;
import bravo.mt.glossary.guide.TreePrediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * The three stages of section 2. Every locution that the input holds is proposed, so that the chart has all
 * <em>partitions</em>; guide words <em>select</em> among its translations; the decoder <em>arranges</em> them.
 */
final class GlossaryEngine implements Engine, GuideTrees {
    /** How many translations of a neighbour are tried in a translation's gap. */
    private static final int MAX_GAP_FILLERS = 3;

    private final List<SourceEntry> entries;
    private final LocutionIndex index;
    private final GuideWordForest forest;
    private final int limit;

    GlossaryEngine(List<SourceEntry> entries, GuideWordForest forest, int limit) {
        this.entries = entries;
        this.forest = forest;
        this.limit = limit;
        index = new LocutionIndex(entries.stream().map(SourceEntry::source).toList());
    }

    @Override
    public List<Feature> features() {
        return GlossaryScoring.FEATURES;
    }

    @Override
    public List<Option> propose(List<String> input) {
        List<String> words = input.stream().map(this::knownForm).toList();
        int[] ids = forest.ids(words);
        List<List<Selection>> groups =
                index.find(words).stream().map(match -> select(match, ids)).toList();
        List<Option> options = new ArrayList<>();
        BitSet covered = new BitSet();
        for (List<Selection> group : groups) {
            for (Selection selection : group) {
                options.add(GlossaryOption.of(selection));
                if (selection.sense().target().runs().size() > 1) {
                    fillGap(selection, groups, options);
                }
                if (selection.positions().length == 1) {
                    covered.set(selection.positions()[0]);
                }
            }
        }
        for (int at = covered.nextClearBit(0); at < input.size(); at = covered.nextClearBit(at + 1)) {
            options.add(GlossaryOption.copy(at, input.get(at)));
        }
        return options;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new GlossaryScoring(options);
    }

    @Override
    public Optional<GuideTree> tree(Locution source) {
        return forest.describe(source);
    }

    @Override
    public Errors test(Corpus corpus, AlignmentModel alignment) {
        LocutionAligner aligner = new LocutionAligner(entries.stream()
                .flatMap(entry -> entry.senses().stream()
                        .map(sense -> new GlossaryEntry(entry.source(), sense.target(), 0, 0, 0)))
                .toList());
        CorpusAlignment links = alignment.over(corpus);
        return forest.test(
                corpus.source(),
                pair ->
                        aligner
                                .uses(
                                        corpus.source().words(pair),
                                        corpus.target().words(pair),
                                        links.probabilities(pair))
                                .stream()
                                .filter(use -> use.first() == use.last())
                                .map(use -> Objects.requireNonNullElse(use.translation(), Locutions.NULL))
                                .toList());
    }

    /** The most probable translations of a match, in its sentence. */
    private List<Selection> select(Match match, int[] ids) {
        SourceEntry entry = entries.get(match.locution());
        Optional<TreePrediction> guidance = forest.predict(entry.source(), ids, match.first(), match.last());
        return entry.senses().stream()
                .map(sense -> new Selection(match.positions(), entry, sense, guidance))
                .sorted(Comparator.comparingDouble(each -> -each.sense().direct() - each.gain()))
                .limit(limit)
                .toList();
    }

    /** Proposes a translation with a gap around those of each word or locution that stands next to its source. */
    private static void fillGap(Selection outer, List<List<Selection>> groups, List<Option> options) {
        for (List<Selection> group : groups) {
            if (areAdjacent(outer.positions(), group.get(0).positions())) {
                group.stream()
                        .filter(inner -> inner.sense().target().runs().size() == 1)
                        .limit(MAX_GAP_FILLERS)
                        .forEach(inner -> options.add(GlossaryOption.around(outer, inner)));
            }
        }
    }

    /** Whether two sets of positions share none, and the second starts after or ends before one of the first. */
    private static boolean areAdjacent(int[] outer, int[] inner) {
        return (Arrays.binarySearch(outer, inner[0] - 1) >= 0
                        || Arrays.binarySearch(outer, inner[inner.length - 1] + 1) >= 0)
                && Arrays.stream(inner).allMatch(at -> Arrays.binarySearch(outer, at) < 0);
    }

    /** The word, or its lower case if the glossary has only that. */
    private String knownForm(String word) {
        return index.knows(word) || Verbatim.is(word) ? word : word.toLowerCase(Locale.ROOT);
    }
}

package bravo.mt.glossary.guide;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The contextual glossary of section 6: a tree for each ambiguous word or locution, giving P(e | f, context). */
public final class GuideWordForest {
    private static final StoredFormat FORMAT = new StoredFormat("guide-words", 1);
    private static final String FILE = "guide-words.bin";

    private final Vocabulary vocabulary;
    private final Map<Locution, DecisionTree> trees;

    private GuideWordForest(Vocabulary vocabulary, Map<Locution, DecisionTree> trees) {
        this.vocabulary = vocabulary;
        this.trees = trees;
    }

    /** No trees at all. */
    public static GuideWordForest empty() {
        return new GuideWordForest(new Vocabulary(), Map.of());
    }

    /** Grows the trees of some words and locutions of a text. */
    public static GuideWordForest grow(Text text, Map<Locution, OccurrenceSample> occurrences, Job job) {
        List<Map.Entry<Locution, OccurrenceSample>> all = List.copyOf(occurrences.entrySet());
        Map<Locution, DecisionTree> trees = new LinkedHashMap<>();
        try (Job.Progress progress = job.start("Growing trees of guide words", all.size())) {
            List<Optional<DecisionTree>> grown = Parallel.map(all.size(), job.threads(), each -> {
                progress.advance(1);
                return all.get(each).getValue().grow(text);
            });
            for (int each = 0; each < all.size(); each++) {
                Locution source = all.get(each).getKey();
                grown.get(each).ifPresent(tree -> trees.put(source, tree));
            }
        }
        return new GuideWordForest(text.vocabulary(), trees);
    }

    /** A sentence, as {@link #predict} takes it. */
    public int[] ids(List<String> sentence) {
        return vocabulary.ids(sentence);
    }

    /** Asks the tree, if there is one, of a word or locution that stands from {@code first} to {@code last}. */
    public Optional<TreePrediction> predict(Locution source, int[] sentence, int first, int last) {
        return Optional.ofNullable(trees.get(source))
                .map(tree -> new TreePrediction(tree, vocabulary, GuideWordPosition.questions(sentence, first, last)));
    }

    public Optional<GuideTree> describe(Locution source) {
        return Optional.ofNullable(trees.get(source)).map(tree -> tree.describe(vocabulary));
    }

    /**
     * Counts the wrong choices for ambiguous words. A rare translation is an error for both ways of choosing.
     *
     * @param wordTranslations for a pair, each source word's translation, found as in training
     */
    public GuideTrees.Errors test(Text text, IntFunction<List<Locution>> wordTranslations) {
        int words = 0;
        int commonest = 0;
        int guided = 0;
        for (int pair = 0; pair < text.size(); pair++) {
            List<String> sentence = text.words(pair);
            int[] ids = ids(sentence);
            List<Locution> truths = wordTranslations.apply(pair);
            for (int at = 0; at < ids.length; at++) {
                DecisionTree tree = trees.get(Locutions.word(sentence.get(at)));
                Locution truth = truths.get(at);
                if (tree != null && tree.isAmbiguous() && !truth.equals(Locutions.NULL)) {
                    TreePrediction guidance =
                            new TreePrediction(tree, vocabulary, GuideWordPosition.questions(ids, at, at));
                    words++;
                    commonest += tree.best(tree.prior()).equals(truth) ? 0 : 1;
                    guided += guidance.best().equals(truth) ? 0 : 1;
                }
            }
        }
        return new GuideTrees.Errors(words, commonest, guided);
    }

    public void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeVocabulary(vocabulary);
            out.writeInt(trees.size());
            for (Map.Entry<Locution, DecisionTree> each : trees.entrySet()) {
                Locutions.write(each.getKey(), out);
                out.writeInt(each.getValue().translations().size());
                for (Locution translation : each.getValue().translations()) {
                    Locutions.write(translation, out);
                }
                each.getValue().root().write(out);
            }
        });
    }

    public static GuideWordForest read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> {
            Vocabulary vocabulary = in.readVocabulary();
            Map<Locution, DecisionTree> trees = new LinkedHashMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                Locution source = Locutions.read(in);
                List<Locution> translations = new ArrayList<>();
                for (int more = in.readInt(); more > 0; more--) {
                    translations.add(Locutions.read(in));
                }
                trees.put(source, new DecisionTree(translations, DecisionNode.read(in)));
            }
            return new GuideWordForest(vocabulary, trees);
        });
    }
}

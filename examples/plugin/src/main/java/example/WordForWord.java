package example;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts the links between source and target words, and opens the counts as a {@link WordForWordEngine}. */
@Plugin(name = "word-for-word", description = "Offers each word the words to which it was most often linked")
public record WordForWord(
        @Setting(value = "The most translations of a word", min = 1)
        int candidates) implements EngineTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("word-for-word", 1);

    public WordForWord() {
        this(5);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        Map<String, Map<String, Integer>> counts = countLinks(corpus, alignment.over(corpus), job);
        FORMAT.write(folder.resolve("links"), out -> {
            out.writeInt(counts.size());
            for (Map.Entry<String, Map<String, Integer>> source : counts.entrySet()) {
                out.writeString(source.getKey());
                out.writeInt(source.getValue().size());
                for (Map.Entry<String, Integer> target : source.getValue().entrySet()) {
                    out.writeString(target.getKey());
                    out.writeInt(target.getValue());
                }
            }
        });
    }

    @Override
    public Engine load(Path folder, LanguageModel languageModel) throws IOException {
        return FORMAT.read(folder.resolve("links"), in -> {
            Map<String, List<WordForWordEngine.Entry>> table = new HashMap<>();
            for (int sources = in.readInt(); sources > 0; sources--) {
                String source = in.readString();
                Map<String, Integer> counts = new TreeMap<>();
                for (int targets = in.readInt(); targets > 0; targets--) {
                    counts.put(in.readString(), in.readInt());
                }
                table.put(source, best(counts));
            }
            return new WordForWordEngine(table);
        });
    }

    /** The maps are sorted, so that the same corpus always gives the same file. */
    private static Map<String, Map<String, Integer>> countLinks(Corpus corpus, CorpusAlignment alignment, Job job) {
        List<List<Link>> links = Parallel.map(corpus.size(), job.threads(), alignment::links);
        Map<String, Map<String, Integer>> counts = new TreeMap<>();
        for (int pair = 0; pair < corpus.size(); pair++) {
            for (Link link : links.get(pair)) {
                int source = corpus.source().word(pair, link.source());
                int target = corpus.target().word(pair, link.target());
                if (source != Vocabulary.UNKNOWN && target != Vocabulary.UNKNOWN) {
                    counts.computeIfAbsent(corpus.source().vocabulary().word(source), word -> new TreeMap<>())
                            .merge(corpus.target().vocabulary().word(target), 1, Integer::sum);
                }
            }
        }
        return counts;
    }

    /** The most frequent translations, each with ln Pr(target | source) by relative frequency. */
    private List<WordForWordEngine.Entry> best(Map<String, Integer> counts) {
        double total = counts.values().stream().mapToInt(Integer::intValue).sum();
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .limit(candidates)
                .map(count -> new WordForWordEngine.Entry(count.getKey(), Math.log(count.getValue() / total)))
                .toList();
    }
}

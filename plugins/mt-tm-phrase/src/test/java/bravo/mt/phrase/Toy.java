package bravo.mt.phrase;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.phrase.extract.LinkChoice;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A corpus with given links, written as {@code source | target | 0-0 1-1}. */
final class Toy implements AlignmentModel {
    final Corpus corpus;
    final List<List<Link>> links = new ArrayList<>();

    Toy(String... pairs) {
        corpus = new Corpus(Text.of(column(pairs, 0)), Text.of(column(pairs, 1)));
        for (String line : column(pairs, 2)) {
            links.add(WhitespaceWords.of(line).stream()
                    .map(link -> link.split("-", -1))
                    .map(ends -> new Link(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])))
                    .toList());
        }
    }

    /** Pairs of up to 6 words a side, with links near the diagonal more often than not. */
    static Toy random(int seed, int size, int vocabulary) {
        Random random = new Random(seed);
        String[] pairs = new String[size];
        for (int pair = 0; pair < size; pair++) {
            int sources = 1 + random.nextInt(6);
            int targets = 1 + random.nextInt(6);
            String links = IntStream.range(0, sources * targets)
                    .filter(cell -> random.nextDouble() < (cell / targets == cell % targets ? 0.5 : 0.12))
                    .mapToObj(cell -> cell / targets + "-" + cell % targets)
                    .collect(Collectors.joining(" "));
            pairs[pair] =
                    String.join(" | ", words(random, sources, vocabulary), words(random, targets, vocabulary), links);
        }
        return new Toy(pairs);
    }

    /** Settings that prune nothing. */
    static PhraseEngineTrainer settings(int maxLength, boolean hierarchical, LinkChoice... links) {
        return new PhraseEngineTrainer(maxLength, maxLength, List.of(links), 0.3, hierarchical, 9999, 9999, "4G");
    }

    Engine engine(EngineTrainer trainer, Path parent) throws IOException {
        Path folder = Files.createTempDirectory(parent, "engine");
        trainer.train(corpus, this, folder, Job.silent(1));
        return trainer.load(folder, new Indifferent());
    }

    Engine engine(Path parent) throws IOException {
        return engine(new PhraseEngineTrainer(), parent);
    }

    /** The features' values for a translation. */
    static Map<String, Double> score(Engine engine, List<String> input, List<Option> path) {
        Map<String, Double> values = new HashMap<>();
        Scores scores =
                (feature, value) -> values.merge(engine.features().get(feature).name(), value, Double::sum);
        Scoring scoring = engine.prepare(input, path);
        int[] state = new int[scoring.stateSize()];
        scoring.start(state, 0);
        for (int option = 0; option < path.size(); option++) {
            scoring.alone(option, scores);
            scoring.extend(option, state, 0, scores);
        }
        scoring.finish(state, 0, scores);
        return values;
    }

    /** The output of each option that covers the whole input. */
    static List<String> translations(Engine engine, String input) {
        List<String> words = WhitespaceWords.of(input);
        return engine.propose(words).stream()
                .filter(option -> option.positions().length == words.size())
                .map(option -> String.join(" ", option.words()))
                .toList();
    }

    @Override
    public CorpusAlignment over(Corpus same) {
        return new CorpusAlignment() {
            @Override
            public List<Link> links(int pair) {
                return links.get(pair);
            }

            @Override
            public LinkProbabilities probabilities(int pair) {
                return LinkProbabilities.certain(
                        same.source().length(pair), same.target().length(pair), links(pair));
            }
        };
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        return Optional.empty();
    }

    @Override
    public void save(Path folder) {}

    private static String[] column(String[] pairs, int column) {
        return Arrays.stream(pairs).map(pair -> pair.split(" \\| ", -1)[column]).toArray(String[]::new);
    }

    private static String words(Random random, int count, int vocabulary) {
        return random.ints(count, 0, vocabulary).mapToObj(word -> "w" + word).collect(Collectors.joining(" "));
    }

    /** A language model to which all words are alike. */
    private record Indifferent() implements LanguageModel {
        @Override
        public Vocabulary vocabulary() {
            return new Vocabulary();
        }

        @Override
        public int stateSize() {
            return 0;
        }

        @Override
        public void start(int[] state, int at) {}

        @Override
        public void startAnywhere(int[] state, int at) {}

        @Override
        public float advance(int[] state, int at, int word) {
            return -2;
        }

        @Override
        public float end(int[] state, int at) {
            return 0;
        }
    }
}

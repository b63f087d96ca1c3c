package bravo.mt.translator.model;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.corpus.RawBitext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The tokenizers of a translator's two languages, which have learned from its training text. */
public record Tokenizers(Tokenizer source, Tokenizer target) {
    private static final String FOLDER = "tokenizer";
    private static final List<String> SIDES = List.of("source", "target");

    /** Learns from the raw lines of one side, 0 for the source, and keeps the result under a folder. */
    public static Tokenizer train(ModelSettings settings, int side, Stream<String> lines, Path under)
            throws IOException {
        Path folder = Files.createDirectories(folder(under, side));
        settings.tokenizer().train(language(settings, side), lines, folder);
        return load(settings, side, under);
    }

    /** Opens what was trained under a folder. */
    public static Tokenizers load(ModelSettings settings, Path under) throws IOException {
        return new Tokenizers(load(settings, 0, under), load(settings, 1, under));
    }

    /** Copies what was trained under one folder to another. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from.resolve(FOLDER))) {
            for (Path each : tree.toList()) {
                Files.copy(each, to.resolve(from.relativize(each)));
            }
        }
    }

    /** Pairs with their targets as they are scored: in lower case, for instance, if the model writes that. */
    public RawBitext comparable(RawBitext raw) {
        return new RawBitext(
                raw.source(), raw.target().stream().map(target::comparable).toList());
    }

    /** The words of some pairs, in vocabularies of their own. */
    public Corpus words(Pairs pairs) throws IOException {
        Text.Builder sources = new Text.Builder(new Vocabulary());
        Text.Builder targets = new Text.Builder(new Vocabulary());
        pairs.forEach(pair -> {
            sources.add(source.tokenize(pair.source()));
            targets.add(target.tokenize(pair.target()));
        });
        return new Corpus(sources.build(), targets.build());
    }

    /** The words of some lines, in a vocabulary of their own. */
    public static Text words(List<String> lines, Tokenizer tokenizer, Job.Progress progress) {
        Text.Builder text = new Text.Builder(new Vocabulary());
        for (String line : lines) {
            text.add(tokenizer.tokenize(line));
            progress.advance(1);
        }
        return text.build();
    }

    static Tokenizer load(ModelSettings settings, int side, Path under) throws IOException {
        return settings.tokenizer().load(language(settings, side), folder(under, side));
    }

    private static String language(ModelSettings settings, int side) {
        return side == 0 ? settings.languages().source() : settings.languages().target();
    }

    private static Path folder(Path under, int side) {
        return under.resolve(FOLDER).resolve(SIDES.get(side));
    }
}

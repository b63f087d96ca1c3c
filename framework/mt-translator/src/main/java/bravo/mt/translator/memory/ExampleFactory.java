package bravo.mt.translator.memory;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.Link;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Example;
import bravo.mt.api.text.Tokenizer;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Tokenizes and aligns sentence pairs for the memory. The model's aligner is opened when it is first needed. */
public final class ExampleFactory {
    private final Tokenizer source;
    private final Tokenizer target;
    private final String targetLanguage;
    private final Opener opener;
    private @Nullable AlignmentModel aligner;

    /** Opens a model's aligner. */
    public interface Opener {
        AlignmentModel open() throws IOException;
    }

    public ExampleFactory(Tokenizer source, Tokenizer target, String targetLanguage, Opener opener) {
        this.targetLanguage = targetLanguage;
        this.source = source;
        this.target = target;
        this.opener = opener;
    }

    /** A line as the memory compares it: in Unicode form NFC, and with no space at its ends. */
    static String normalized(String line) {
        return Normalizer.normalize(line, Normalizer.Form.NFC).strip();
    }

    Tokenizer target() {
        return target;
    }

    String targetLanguage() {
        return targetLanguage;
    }

    List<String> sourceWords(String line) {
        return source.tokenize(normalized(line));
    }

    /** Checks all pairs before it aligns any. */
    List<Example> of(List<TextPair> pairs, Job job) throws IOException {
        List<Example> unlinked = new ArrayList<>();
        for (TextPair pair : pairs) {
            unlinked.add(new Example(
                    pair.source(),
                    pair.target(),
                    checked(pair, "source", pair.source(), sourceWords(pair.source())),
                    checked(pair, "target", pair.target(), target.tokenize(normalized(pair.target()))),
                    List.of()));
        }
        AlignmentModel model = aligner();
        try (Job.Progress progress = job.start("aligning the pairs", pairs.size())) {
            return Parallel.map(pairs.size(), Math.min(pairs.size(), job.threads()), index -> {
                Example each = unlinked.get(index);
                List<Link> links = model.align(each.sourceWords(), each.targetWords());
                progress.advance(1);
                return new Example(each.source(), each.target(), each.sourceWords(), each.targetWords(), links);
            });
        }
    }

    /** The links that an example has or, for a training pair, those that the aligner finds. */
    List<Link> links(Example example) throws IOException {
        return example.links().isEmpty()
                ? aligner().align(example.sourceWords(), example.targetWords())
                : example.links();
    }

    private synchronized AlignmentModel aligner() throws IOException {
        if (aligner == null) {
            aligner = opener.open();
        }
        return aligner;
    }

    private static List<String> checked(TextPair pair, String side, String text, List<String> words) {
        String place = pair.file().isEmpty() ? "" : pair.place() + ": ";
        if (words.isEmpty()) {
            throw new BadInputException(
                    place + "the " + side + " side is empty, so nothing was added; fill it in or take the pair out");
        }
        OptionalInt invalid = text.codePoints().filter(ExampleFactory::isNoText).findFirst();
        if (invalid.isPresent()) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%sthe %s side holds U+%04X, which is no text, so nothing was added; check its encoding",
                    place,
                    side,
                    invalid.getAsInt()));
        }
        return words;
    }

    /** Control characters, U+FFFD to U+FFFF and lone surrogates: signs of a wrong encoding, or not allowed in TMX. */
    private static boolean isNoText(int character) {
        return (character < ' ' && "\t\n\r".indexOf(character) < 0)
                || (character >= 0xfffd && character <= 0xffff)
                || Character.getType(character) == Character.SURROGATE;
    }
}

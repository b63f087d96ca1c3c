package bravo.mt.translator.glossary;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.text.Corpus;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.text.format.GlossaryRow;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;

/** A glossary extracted from a corpus, in the order in which it is shown. */
public record ExtractedGlossary(List<GlossaryRow> rows, LanguagePair languages) {
    /** Tokenizes raw pairs, and runs a method on them. Languages that are unknown are guessed. */
    public static ExtractedGlossary extract(Pairs pairs, LanguagePair languages, GlossarySettings settings, Job job)
            throws IOException {
        RawBitext text = usable(RawBitexts.of(pairs), job);
        List<CorpusSide> sides = Parallel.map(2, job.threads(), side -> {
            try {
                return CorpusSide.of(
                        text.sides().get(side), side == 0 ? languages.source() : languages.target(), settings);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        CorpusSide source = sides.get(0);
        CorpusSide target = sides.get(1);
        Corpus corpus = new Corpus(source.text(), target.text());
        List<GlossaryRow> rows =
                settings.method().extract(corpus, () -> settings.aligner().train(corpus, job), job).stream()
                        .filter(entry -> settings.functionWords()
                                || (source.hasContent(entry.source()) && target.hasContent(entry.target())))
                        .map(entry -> new GlossaryRow(
                                source.spell(entry.source()),
                                target.spell(entry.target()),
                                entry.probability(),
                                entry.count(),
                                source.lines().get(entry.example()),
                                target.lines().get(entry.example())))
                        .toList();
        job.note(String.format(Locale.ROOT, "%,d entries from %,d pairs", rows.size(), corpus.size()));
        return new ExtractedGlossary(rows, new LanguagePair(source.language(), target.language()));
    }

    private static RawBitext usable(RawBitext all, Job job) {
        RawBitext text = all.filter(pair ->
                !all.source().get(pair).isBlank() && !all.target().get(pair).isBlank());
        if (text.size() == 0) {
            throw new BadInputException("the corpus has no pair with text on both sides; check its files");
        }
        if (text.size() < all.size()) {
            job.note(String.format(Locale.ROOT, "pairs skipped for an empty side: %,d", all.size() - text.size()));
        }
        if (text.source().equals(text.target())) {
            job.warn("the two sides are the same text; was one file given twice?");
        }
        return text;
    }
}

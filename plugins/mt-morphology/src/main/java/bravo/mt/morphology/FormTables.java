package bravo.mt.morphology;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What both morphologies store.
 *
 * @param capitalizesNouns whether a capital is no sign of a name in the source language
 * @param splitReliability how often the split of a known word agrees with its translation
 * @param afterNames the words that show the first word of a sentence to be a name
 * @param relations the particular morphology's table for finding relatives: suffix pairs, or words by stem
 */
record FormTables(
        boolean capitalizesNouns,
        double splitReliability,
        FormLexicon lexicon,
        SuffixAnalogies analogies,
        SortedTable afterNames,
        SortedTable relations) {
    private static final StoredFormat FORMAT = new StoredFormat("word-forms", 1);
    private static final String FILE = "forms.bin";

    /** Writes a morphology's own table. */
    interface RelationTableWriter {
        void write(List<KnownForm> forms, SameStemPairs pairs, StoredOutput out) throws IOException;
    }

    static void write(Corpus corpus, AlignmentModel alignment, RelationTableWriter relations, Path folder, Job job)
            throws IOException {
        Vocabulary source = corpus.source().vocabulary();
        int[] frequencies = corpus.source().frequencies();
        FormTranslationCounts counts = new FormTranslationCounts(
                source,
                frequencies,
                corpus.target().vocabulary(),
                corpus.target().frequencies());
        new WordTranslationSampler(counts.groups(), counts::add).read(corpus, alignment, job.threads());
        write(
                counts,
                ProperNameDetector.followers(source, ProperNameDetector.balances(corpus, frequencies)),
                relations,
                folder);
    }

    static void write(
            FormTranslationCounts counts,
            Map<String, List<String>> afterNames,
            RelationTableWriter relations,
            Path folder)
            throws IOException {
        List<KnownForm> forms = counts.forms();
        SameStemPairs pairs = new SameStemPairs(forms);
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(counts.capitalizesNouns() ? 1 : 0);
            out.writeDouble(CompoundSplitter.reliability(forms));
            FormLexicon.write(forms, out);
            SuffixAnalogies.write(pairs, counts.targetWords(), out);
            SortedTable.write(afterNames, out);
            relations.write(forms, pairs, out);
        });
    }

    static FormTables read(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE),
                in -> new FormTables(
                        in.readInt() == 1,
                        in.readDouble(),
                        new FormLexicon(new SortedTable(in)),
                        new SuffixAnalogies(new SortedTable(in), new SortedTable(in)),
                        new SortedTable(in),
                        new SortedTable(in)));
    }
}

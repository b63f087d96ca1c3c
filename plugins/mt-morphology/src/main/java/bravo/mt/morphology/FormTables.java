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
 * @param compounding how often the split of a known word agrees with its translation
 * @param afterNames the words that show the first word of a sentence to be a name
 * @param kinship the table by which the one morphology finds relatives
 */
record FormTables(
        boolean capitalizesNouns,
        double compounding,
        FormLexicon lexicon,
        SuffixAnalogies analogies,
        SortedTable afterNames,
        SortedTable kinship) {
    private static final StoredFormat FORMAT = new StoredFormat("word-forms", 1);
    private static final String FILE = "forms.bin";

    /** Writes a morphology's own table. */
    interface RelationTableWriter {
        void write(List<KnownForm> forms, SameStemPairs neighbours, StoredOutput out) throws IOException;
    }

    static void write(Corpus corpus, AlignmentModel alignment, RelationTableWriter kinship, Path folder, Job job)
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
                kinship,
                folder);
    }

    static void write(
            FormTranslationCounts counts,
            Map<String, List<String>> afterNames,
            RelationTableWriter kinship,
            Path folder)
            throws IOException {
        List<KnownForm> forms = counts.forms();
        SameStemPairs neighbours = new SameStemPairs(forms);
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(counts.capitalizesNouns() ? 1 : 0);
            out.writeDouble(CompoundSplitter.reliability(forms));
            FormLexicon.write(forms, out);
            SuffixAnalogies.write(neighbours, counts.targetWords(), out);
            SortedTable.write(afterNames, out);
            kinship.write(forms, neighbours, out);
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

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
        Lexicon lexicon,
        Analogies analogies,
        SortedTable afterNames,
        SortedTable kinship) {
    private static final StoredFormat FORMAT = new StoredFormat("word-forms", 1);
    private static final String FILE = "forms.bin";

    /** Writes a morphology's own table. */
    interface KinshipWriter {
        void write(List<Form> forms, Neighbours neighbours, StoredOutput out) throws IOException;
    }

    static void write(Corpus corpus, AlignmentModel alignment, KinshipWriter kinship, Path folder, Job job)
            throws IOException {
        Vocabulary source = corpus.source().vocabulary();
        int[] frequencies = corpus.source().frequencies();
        LinkCounts counts = new LinkCounts(
                source,
                frequencies,
                corpus.target().vocabulary(),
                corpus.target().frequencies());
        new Sightings(counts.groups(), counts::add).read(corpus, alignment, job.threads());
        write(counts, Names.followers(source, Names.balances(corpus, frequencies)), kinship, folder);
    }

    static void write(LinkCounts counts, Map<String, List<String>> afterNames, KinshipWriter kinship, Path folder)
            throws IOException {
        List<Form> forms = counts.forms();
        Neighbours neighbours = new Neighbours(forms);
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(counts.capitalizesNouns() ? 1 : 0);
            out.writeDouble(Compounds.reliability(forms));
            Lexicon.write(forms, out);
            Analogies.write(neighbours, counts.targetWords(), out);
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
                        new Lexicon(new SortedTable(in)),
                        new Analogies(new SortedTable(in), new SortedTable(in)),
                        new SortedTable(in),
                        new SortedTable(in)));
    }
}

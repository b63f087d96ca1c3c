package bravo.mt.glossary.forms;

import bravo.mt.support.StoredFormat;
import bravo.mt.support.StoredOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * What both morphologies store.
 *
 * @param capitalizesNouns whether a capital is no sign of a name in the source language
 * @param compounding how often the split of a known word agrees with its translation
 * @param kinship the table by which the one morphology finds relatives
 */
record FormTables(
        boolean capitalizesNouns, double compounding, Lexicon lexicon, Analogies analogies, SortedTable kinship) {
    private static final StoredFormat FORMAT = new StoredFormat("word-forms", 3);
    private static final String FILE = "forms.bin";

    /** Writes a morphology's own table. */
    interface KinshipWriter {
        void write(List<Form> forms, StoredOutput out) throws IOException;
    }

    static void write(LinkCounts counts, KinshipWriter kinship, Path folder) throws IOException {
        List<Form> forms = counts.forms();
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(counts.capitalizesNouns() ? 1 : 0);
            out.writeDouble(Compounds.reliability(forms));
            Lexicon.write(forms, out);
            Analogies.write(forms, counts.targetWords(), out);
            kinship.write(forms, out);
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
                        new SortedTable(in)));
    }
}

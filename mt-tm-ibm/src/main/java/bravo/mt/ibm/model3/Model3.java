package bravo.mt.ibm.model3;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A trained Model 3, as the rest of Bravo sees it. The word engine takes its {@link #parameters}. */
public record Model3(Model3Parameters parameters) implements AlignmentModel {
    private static final String FILE = "model3.bin";

    /** Opens what {@link #save} stored. */
    public static Model3 load(Path folder) throws IOException {
        return new Model3(Model3Parameters.read(folder.resolve(FILE)));
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        int[] producers = parameters
                .bestAlignment(
                        parameters.sourceVocabulary().ids(source),
                        parameters.targetVocabulary().ids(target))
                .map(Alignment::producers)
                .orElse(new int[0]);
        return IntStream.range(0, producers.length)
                .filter(position -> producers[position] != Alignment.NULL)
                .mapToObj(position -> new Link(position, producers[position] - 1))
                .toList();
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        int target = parameters.targetVocabulary().id(targetWord);
        Map<String, Double> translations = new LinkedHashMap<>();
        for (TranslationTable.Entry entry : parameters.translations().translations(target)) {
            // The unknown word is shown as <unk>, which a text may also hold as a word.
            translations.merge(parameters.sourceVocabulary().word(entry.word()), entry.probability(), Double::sum);
        }
        if (target == Vocabulary.UNKNOWN || translations.isEmpty()) {
            return Optional.empty();
        }
        FertilityTable table = parameters.fertilities();
        Map<Integer, Double> fertilities = new LinkedHashMap<>();
        IntStream.rangeClosed(0, table.maxFertility())
                .boxed()
                .sorted(Comparator.comparingDouble(fertility -> -table.probability(fertility, target)))
                .forEachOrdered(fertility -> fertilities.put(fertility, table.probability(fertility, target)));
        return Optional.of(new LexiconEntry(translations, fertilities));
    }

    @Override
    public void save(Path folder) throws IOException {
        parameters.write(folder.resolve(FILE));
    }
}

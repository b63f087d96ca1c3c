package bravo.mt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.translator.memory.WholeMatchLookup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeMatchTest {
    @Test
    void aTrainingPairMayNotChangeAUnitButAnAddedOneMay(@TempDir Path folder) throws IOException {
        Path corpus = Files.writeString(folder.resolve("pairs.tsv"), "Voici 30 km.\tHere 30 miles.\nVoici.\tHere.\n");
        Path model = folder.resolve("model");
        Experiment.ofCorpus(corpus, "fr", "en")
                .with("recipe", "fast")
                .with("whole-matches", "all")
                .train(model, Job.silent(1));
        Translator translator = Translator.load(model);

        assertThat(translator.translate("Voici 45 km.")).isEqualTo("Here 45 km.");
        translator.add("Voici 2 kg.", "Take 2 pounds.");
        assertThat(translator.translate("Voici 2 kg.")).isEqualTo("Take 2 pounds.");
        assertThat(translator.translate("Voici 1,250 kg.")).isEqualTo("Take 1.250 pounds.");
        assertThat(translator.translate("Voici 7 kg")).contains("7 kg");
    }

    @Test
    void aLowercasingModelLowercasesItsTrainingPairsButNotAddedOnes(@TempDir Path folder) throws IOException {
        Path corpus = Files.writeString(
                folder.resolve("pairs.tsv"), "la motion est adoptée\tthe Motion is Carried\nle vote\tthe Vote\n");
        Path model = folder.resolve("model");
        Experiment.ofCorpus(corpus, "fr", "en")
                .with("recipe", "fast")
                .with("whole-matches", "all")
                .with("tokenizer", "{type: whitespace, lowercase: true}")
                .train(model, Job.silent(1));
        Translator translator = Translator.load(model);

        assertThat(translator.explain("la motion est adoptée", 1).get(0)).satisfies(translation -> {
            assertThat(translation.text()).isEqualTo("the motion is carried");
            assertThat(translation.features()).containsOnlyKeys(WholeMatchLookup.ENGINE);
        });
        translator.add("le vote", "the Division");
        assertThat(translator.translate("le vote")).isEqualTo("the Division");
    }
}

package bravo.mt.translator.model;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.io.TextFile;
import bravo.mt.translator.glossary.UserGlossary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The copies that a model keeps of its user's glossaries, each under its own name in a numbered folder. */
public final class StoredGlossaries {
    public static final String FOLDER = "glossary";

    private StoredGlossaries() {}

    /** Reads the glossaries that some settings name, so that an error in them is reported before any training. */
    public static void check(ModelSettings settings, Job job) throws IOException {
        LanguagePair languages = settings.languages().pair();
        Tokenizer source = settings.tokenizer().untrained(settings.languages().source());
        Tokenizer target = settings.tokenizer().untrained(settings.languages().target());
        UserGlossary.empty()
                .with(settings.glossary(), languages, source, target)
                .warnings()
                .forEach(job::warn);
    }

    public static void copy(List<InputFile> files, ModelFolder model) throws IOException {
        for (int index = 0; index < files.size(); index++) {
            Path file = files.get(index).path();
            Files.copy(file, Files.createDirectories(folder(model, index)).resolve(file.getFileName()));
        }
    }

    public static List<InputFile> in(ModelFolder model) throws IOException {
        List<InputFile> files = new ArrayList<>();
        for (int index = 0; Files.isDirectory(folder(model, index)); index++) {
            try (Stream<Path> copies = Files.list(folder(model, index))) {
                copies.filter(copy -> !copy.getFileName().toString().startsWith("."))
                        .sorted()
                        .map(TextFile::new)
                        .forEach(files::add);
            }
        }
        return files;
    }

    private static Path folder(ModelFolder model, int index) {
        return model.path().resolve(FOLDER).resolve(String.valueOf(index + 1));
    }
}

package bravo.mt.report.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A run folder's test set and output, a sentence a line, so that the folder can be judged and compared alone. */
public record RunTexts(Path folder) {
    public Path source() {
        return folder.resolve("test.source");
    }

    /** The references as they are scored: in lower case, for instance, if the model writes that. */
    public Path reference() {
        return folder.resolve("test.reference");
    }

    public Path output() {
        return folder.resolve("test.out");
    }

    /** The experiment that makes the run again. */
    public Path experiment() {
        return folder.resolve("experiment.yaml");
    }

    boolean exist() {
        return Stream.of(source(), reference(), output()).allMatch(Files::isRegularFile);
    }
}

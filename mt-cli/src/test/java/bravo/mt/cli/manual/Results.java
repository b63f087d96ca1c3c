package bravo.mt.cli.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What one page makes and others use. It is made once, by that page's own command, and each user gets a copy. */
final class Results {
    /** The maker writes it as {@code name}, and other pages call it {@code path}. */
    private record Result(String path, String maker, String name) {
        Result(String path, String maker) {
            this(path, maker, path);
        }
    }

    /** No maker uses the result of a later one, so the makers are followed first, in this order. */
    private final List<Result> results = List.of(
            new Result("fr-en", "README.md"),
            new Result("MODEL", "README.md", "fr-en"),
            new Result("runs/bigram", "docs/evaluate/experiments.md"),
            new Result("runs/trigram", "docs/evaluate/experiments.md"),
            new Result("runs/brown1988", "docs/models/brown1988.md"),
            new Result("verdicts.tsv", "docs/evaluate/judging.md"),
            new Result("en.lm", "docs/tools/language-models.md"));

    private final Path store;

    Results(Path store) {
        this.store = store;
    }

    List<String> makers() {
        return results.stream().map(Result::maker).distinct().toList();
    }

    /** Copies in what an example uses and its folder lacks. */
    void supply(Page page, Example example, Path folder) throws IOException {
        for (Result result : results) {
            Path wanted = folder.resolve(result.path());
            if (!result.maker().equals(page.name())
                    && example.names(result.path())
                    && !example.writes(result.path())
                    && !Files.exists(wanted)) {
                Path made = store.resolve(result.name());
                if (!Files.exists(made)) {
                    throw example.failure("needs " + result.path() + ", which " + result.maker() + " did not make");
                }
                StandIns.copy(made, wanted);
            }
        }
    }

    /** Keeps what a page has made so far. */
    void collect(Page page, Path folder) throws IOException {
        for (Result result : results) {
            Path made = folder.resolve(result.name());
            Path kept = store.resolve(result.name());
            if (result.maker().equals(page.name()) && !Files.exists(kept) && Files.exists(made)) {
                StandIns.copy(made, kept);
            }
        }
    }
}

package bravo.mt.cli.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What one page makes and others use. It is made once, by that page's own command, and each user gets a copy. */
final class Results {
    private record Result(String path, String maker, CompletableFuture<Path> made) {
        Result(String path, String maker) {
            this(path, maker, new CompletableFuture<>());
        }
    }

    private final Result model = new Result("fr-en", "README.md");

    /** No maker uses the result of a later one, so starting them in this order cannot deadlock. */
    private final List<Result> results = List.of(
            model,
            new Result("MODEL", model.maker(), model.made()),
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

    /** Waits for what an example uses and its folder lacks. */
    void supply(Page page, Example example, Path folder) throws IOException {
        for (Result result : results) {
            Path wanted = folder.resolve(result.path());
            if (!result.maker().equals(page.name())
                    && example.names(result.path())
                    && !example.writes(result.path())
                    && !Files.exists(wanted)) {
                Path made = result.made().join();
                if (made == null) {
                    throw example.failure("needs " + result.path() + ", which " + result.maker() + " did not make");
                }
                StandIns.copy(made, wanted);
            }
        }
    }

    /** Keeps what a page has made so far. */
    void collect(Page page, Path folder) throws IOException {
        for (Result result : results) {
            Path made = folder.resolve(result.path());
            if (result.maker().equals(page.name()) && !result.made().isDone() && Files.exists(made)) {
                StandIns.copy(made, store.resolve(result.path()));
                result.made().complete(store.resolve(result.path()));
            }
        }
    }

    /** Lets go of those who wait for what a page never made. */
    void end(Page page) {
        results.stream()
                .filter(result -> result.maker().equals(page.name()))
                .forEach(result -> result.made().complete(null));
    }
}

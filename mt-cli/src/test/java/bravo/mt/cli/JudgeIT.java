package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.support.verdict.Category;
import bravo.mt.support.verdict.Verdict;
import bravo.mt.support.verdict.VerdictStore;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JudgeIT {
    @TempDir
    Path folder;

    @Test
    void killingOneJudgeLosesNoSavedVerdictOfItsOwnOrAnothers() throws Exception {
        JudgeProcess.writeSet(folder, 1000);
        Random random = new Random(1);
        Set<String> saved = new HashSet<>();
        try (JudgeProcess steady = new JudgeProcess(folder, "--port", 0, "--judge", "steady")) {
            Future<List<String>> others = background(() -> post(steady, "steady", 300));
            for (int kill = 0; kill < 2; kill++) {
                String judge = "killed" + kill;
                Future<List<String>> posted;
                try (JudgeProcess killed = new JudgeProcess(folder, "--port", 0, "--judge", judge)) {
                    saved.addAll(post(killed, judge, 1));
                    posted = background(() -> post(killed, judge, 1000));
                    Thread.sleep(200 + random.nextInt(300));
                }
                saved.addAll(posted.get());
            }
            assertThat(others.get()).hasSize(300);
            saved.addAll(others.get());
        }
        assertThat(new VerdictStore(folder.resolve("store")).read().all())
                .map(verdict -> verdict.judge() + verdict.source())
                .containsAll(saved);
    }

    @Test
    void strangersAndBadRequestsAreRefusedAndSigtermStopsIt() throws Exception {
        JudgeProcess.writeSet(folder, 1);
        try (JudgeProcess server = new JudgeProcess(folder, "--port", 0)) {
            JsonNode item = server.items().get(0);
            for (String origin : List.of("null", "http://127.0.0.1", "https://example.org")) {
                assertThat(server.send(server.verdict(item, "wrong").header("Origin", origin))
                                .statusCode())
                        .isEqualTo(403);
            }
            try (Socket socket = new Socket(server.address.getHost(), server.address.getPort())) {
                socket.getOutputStream()
                        .write("GET /api/items HTTP/1.0\r\nHost: example.org\r\n\r\n".getBytes(StandardCharsets.UTF_8));
                assertThat(socket.getInputStream())
                        .asString(StandardCharsets.UTF_8)
                        .contains(" 403 ")
                        .doesNotContain("source 1");
            }
            assertThat(server.send(server.verdict(item, "good")).body())
                    .startsWith("{\"error\":\"'good' is no category");
            assertThat(server.send(server.request("nothing")).body()).startsWith("{\"error\":");
            HttpRequest.Builder large = server.verdict(item, "wrong&correction=" + "x".repeat(1 << 20));
            assertThat(server.send(large).statusCode()).isEqualTo(413);
            assertThat(folder.resolve("store")).isEmptyFile();
            assertThat(Cli.bravo(JudgeProcess.arguments(folder, List.of("judge"), "--port", server.address.getPort()))
                            .refusal())
                    .contains("is taken", "--port");
            server.process.destroy();
            assertThat(server.process.waitFor(20, TimeUnit.SECONDS)).isTrue();
        }
    }

    @Test
    void filesOfUnequalLengthAreRefusedWithBothCounts() throws IOException {
        JudgeProcess.writeSet(folder, 12);
        Files.write(folder.resolve("system"), Collections.nCopies(11, "x"));
        assertThat(Cli.bravo(JudgeProcess.arguments(folder, List.of("judge"))).refusal())
                .contains("has 11", "12");
    }

    @Test
    void verdictsGoToATsvAndBackUnchangedAndNoCellIsAFormula() throws IOException {
        List<Verdict> given = Stream.of("=1+1", "'=1+1", "'tis", "\"Yes\"", "\"a\"\"b\"", "- no", " @x ", "+é", "a\\tb")
                .map(text -> new Verdict(text, text, Category.WRONG, text, text))
                .toList();
        new VerdictStore(folder.resolve("store")).add(given);
        String table = Cli.bravo("verdicts", "export", "--verdicts", folder.resolve("store"))
                .text();
        assertThat(table).doesNotContainPattern("(?m)(^|\t) *[-=+@\"]");
        Path tsv = Files.writeString(folder.resolve("verdicts.tsv"), table);
        Cli.bravo("verdicts", "import", tsv, "--verdicts", folder.resolve("copy"))
                .text();
        assertThat(new VerdictStore(folder.resolve("copy")).read().all()).isEqualTo(given);
    }

    @Test
    void anImportReplacesAnotherJudgesVerdictOnlyIfAskedAndSaysSo() throws IOException {
        VerdictStore store = new VerdictStore(folder.resolve("store"));
        Verdict first = new Verdict("thé", "tee", Category.WRONG, "tea", "first");
        store.add(List.of(first));
        String edited = "thé\ttee\talternate\t\tfirst";
        assertThat(imported(edited, "--judge", "second").refusal()).contains("by first", "--as second", "--replace");
        assertThat(imported(edited, "--as", "second").err()).contains("added 1 and replaced 0 verdicts by second");
        assertThat(store.read().all()).hasSize(2).contains(first);
        assertThat(imported(edited, "--replace").err()).contains("replaced first on 'tee': wrong 'tea' -> alternate");
        imported("chat\tdog\twrong").text();
        assertThat(store.read().all())
                .map(Verdict::judge)
                .containsExactly("first", "second", System.getProperty("user.name"));
    }

    private Cli.Result imported(String row, Object... flags) throws IOException {
        Path tsv = Files.writeString(folder.resolve("edited.tsv"), row);
        Stream<Object> always = Stream.of("verdicts", "import", tsv, "--verdicts", folder.resolve("store"));
        return Cli.bravo(Stream.concat(always, Stream.of(flags)).toArray());
    }

    private static <T> Future<T> background(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        return task;
    }

    /** Posts verdicts until the server is gone, and names those that it answered. */
    private static List<String> post(JudgeProcess server, String judge, int count) throws InterruptedException {
        List<String> saved = new ArrayList<>();
        try {
            JsonNode items = server.items();
            for (int i = 0; i < count; i++) {
                assertThat(server.send(server.verdict(items.get(i), "wrong")).statusCode())
                        .isEqualTo(200);
                saved.add(judge + items.get(i).get("source").asText());
            }
            return saved;
        } catch (IOException killed) {
            return saved;
        }
    }
}

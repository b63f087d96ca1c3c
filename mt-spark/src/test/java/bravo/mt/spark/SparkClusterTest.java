package bravo.mt.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.shard.Blocks;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Shards;
import bravo.mt.api.shard.Task;
import bravo.mt.cluster.spark.SparkRunner;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkClusterTest {
    @TempDir
    static Path folder;

    private static Cluster cluster;
    private static Shards<Path> files;

    /** Sends each word, with the mark that a file holds, to the shard of its length. */
    record Split(Path mark, int[] shardOfLength) implements Task<Path> {
        @Override
        public Worker<Path> open() throws IOException {
            String suffix = Files.readString(mark);
            return (shard, file, out) -> {
                for (String word : Files.readAllLines(file)) {
                    out.send(shardOfLength[word.length()], (word + suffix).getBytes(UTF_8));
                }
            };
        }
    }

    record Echo() implements Task<Iterator<byte[]>> {
        @Override
        public Worker<Iterator<byte[]>> open() {
            return (shard, blocks, out) -> {
                while (blocks.hasNext()) {
                    out.send(0, blocks.next());
                }
            };
        }
    }

    record Flood(int blocks) implements Task<Path> {
        @Override
        public Worker<Path> open() {
            return (shard, file, out) -> {
                for (int i = 0; i < blocks; i++) {
                    byte[] block = new byte[1 << 20];
                    Arrays.fill(block, (byte) (shard * blocks + i));
                    out.send(0, block);
                }
            };
        }
    }

    record Refuse(Object reason) implements Task<Path> {
        @Override
        public Worker<Path> open() {
            return (shard, file, out) -> {
                throw new BadInputException(reason.toString());
            };
        }
    }

    @BeforeAll
    static void start() throws IOException {
        cluster = connect("local[2]");
        files = cluster.files(List.of(
                Files.writeString(folder.resolve("one: 1"), "z\nyy\nx\n").toString(),
                "file:" + Files.writeString(folder.resolve("two"), "bb\na\n")));
    }

    @AfterAll
    static void stop() throws IOException {
        cluster.close();
    }

    private static Cluster connect(String master) throws IOException {
        String log = folder.resolve("spark.log").toString();
        return new SparkRunner(master, null, List.of(), 5, log)
                .connect(Job.silent(2))
                .orElseThrow();
    }

    private static Blocks split(String mark) throws IOException {
        return files.shuffle(new Split(Files.writeString(folder.resolve("mark"), mark), new int[] {0, 0, 2}), 3);
    }

    private static List<String> words(Blocks blocks) throws IOException {
        List<String> words = new ArrayList<>();
        blocks.collect(new Echo(), block -> words.add(new String(block, UTF_8)));
        return words;
    }

    @Test
    void blocksComeInTheOrderOfTheirSendersAndThenOfSending() throws IOException {
        try (Blocks first = split("1");
                Blocks second = split("2")) {
            assertThat(words(first.and(second)))
                    .containsExactly("z1", "x1", "a1", "z2", "x2", "a2", "yy1", "bb1", "yy2", "bb2");
            assertThat(cluster.shuffledBytes()).isPositive();
        }
    }

    @Test
    void resultsLargerThanAPageAreSpooledAndArriveInOrder() throws IOException {
        List<Integer> marks = new ArrayList<>();
        files.collect(new Flood(40), block -> marks.add((int) block[block.length - 1]));
        assertThat(marks).isEqualTo(IntStream.range(0, 80).boxed().toList());
    }

    @Test
    void savedBlocksAreLoadedAgainAndDamageIsNamed() throws IOException {
        String address = folder.resolve("saved").toString();
        assertThat(cluster.load(address)).isEmpty();
        try (Blocks blocks = split("")) {
            cluster.save(blocks, address);
        }
        cluster.download(address, folder.resolve("copy"));
        assertThat(words(cluster.load(folder.resolve("copy").toString()).orElseThrow()))
                .containsExactly("z", "x", "a", "yy", "bb");

        Path shard = folder.resolve("saved/shard-2");
        Files.write(shard, Arrays.copyOf(Files.readAllBytes(shard), 15));
        assertThatThrownBy(() -> words(cluster.load(address).orElseThrow()))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(address + " is damaged");
    }

    @Test
    void aWorkersBadInputReachesTheUserAsItIs() {
        assertThatThrownBy(() -> files.shuffle(new Refuse("a.fr:3: mend it"), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessage("a.fr:3: mend it");
    }

    @Test
    void aTaskThatCannotTravelIsNamed() {
        assertThatThrownBy(() -> files.shuffle(new Refuse(new BitSet()), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'reason' in", "Refuse", "BitSet");
    }

    @Test
    void aMissingFileAndAnUnknownFileSystemAreNamed() {
        String missing = folder.resolve("missing").toString();
        assertThatThrownBy(() -> cluster.files(List.of(missing))).hasMessageStartingWith(missing + " does not exist");
        assertThatThrownBy(() -> cluster.fingerprint("none:///a"))
                .hasMessageStartingWith("none:///a cannot be reached");
    }

    @Test
    void aMasterWithAClosedPortIsRefused() throws IOException {
        String master;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            master = "spark://localhost:" + socket.getLocalPort();
        }
        assertThatThrownBy(() -> connect(master)).hasMessageContaining(master + " does not answer");
    }
}

package bravo.mt.memory.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Example;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Encodes the bodies of the {@link ChangeLog}'s records. A list or a string is preceded by its length. */
final class LogRecords {
    private LogRecords() {}

    /**
     * The first record: the memory as the last merge left it.
     *
     * @param end the number of the first example that no segment has seen
     * @param changes how many examples had been added and removed
     * @param segments their files, oldest first
     */
    record Base(int end, long changes, List<String> segments) {
        static Base decode(ByteBuffer in) {
            return new Base(in.getInt(), in.getLong(), list(in, () -> string(in)));
        }

        byte[] encode() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeInt(end);
            out.writeLong(changes);
            write(segments, out);
            return bytes.toByteArray();
        }
    }

    /** Any later record: what one call added or removed. */
    record Change(List<Example> added, List<Integer> removed) {
        static Change decode(ByteBuffer in) {
            return new Change(list(in, () -> example(in)), list(in, in::getInt));
        }

        int size() {
            return added.size() + removed.size();
        }

        byte[] encode() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            out.writeInt(added.size());
            for (Example example : added) {
                write(example, out);
            }
            out.writeInt(removed.size());
            for (int number : removed) {
                out.writeInt(number);
            }
            return bytes.toByteArray();
        }
    }

    private static void write(Example example, DataOutputStream out) throws IOException {
        write(example.source(), out);
        write(example.target(), out);
        write(example.sourceWords(), out);
        write(example.targetWords(), out);
        out.writeInt(example.links().size());
        for (Link link : example.links()) {
            out.writeInt(link.source());
            out.writeInt(link.target());
        }
    }

    private static void write(List<String> strings, DataOutputStream out) throws IOException {
        out.writeInt(strings.size());
        for (String string : strings) {
            write(string, out);
        }
    }

    private static void write(String string, DataOutputStream out) throws IOException {
        byte[] utf8 = string.getBytes(UTF_8);
        out.writeInt(utf8.length);
        out.write(utf8);
    }

    private static Example example(ByteBuffer in) {
        Supplier<String> string = () -> string(in);
        return new Example(
                string.get(),
                string.get(),
                list(in, string),
                list(in, string),
                list(in, () -> new Link(in.getInt(), in.getInt())));
    }

    private static <T> List<T> list(ByteBuffer in, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            items.add(item.get());
        }
        return List.copyOf(items);
    }

    private static String string(ByteBuffer in) {
        byte[] utf8 = new byte[in.getInt()];
        in.get(utf8);
        return new String(utf8, UTF_8);
    }
}

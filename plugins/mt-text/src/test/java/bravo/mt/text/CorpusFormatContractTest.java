package bravo.mt.text;

import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.testkit.CorpusFormatContract;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class CorpusFormatContractTest extends CorpusFormatContract {
    @Parameter
    CorpusFormat plugin;

    static Stream<CorpusFormat> plugins() {
        return ServiceLoader.load(CorpusFormat.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected CorpusFormat plugin() {
        return plugin;
    }

    /** The originals of a catalog without a header are English. */
    @Override
    protected void write(List<TextPair> pairs, List<Path> files) throws IOException {
        switch (plugin.getClass().getAnnotation(Plugin.class).name()) {
            case "bars" ->
                Files.write(
                        files.get(0),
                        pairs.stream()
                                .map(pair -> pair.source() + " ||| " + pair.target())
                                .toList());
            case "po" ->
                Files.write(
                        files.get(0),
                        pairs.stream()
                                .map(pair ->
                                        "msgid " + quote(pair.target()) + "\nmsgstr " + quote(pair.source()) + "\n")
                                .toList());
            case "mo" -> Files.write(files.get(0), compile(pairs));
            default -> super.write(pairs, files);
        }
    }

    private static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** A header, the length and place of each original and then of each translation, and the strings. */
    private static byte[] compile(List<TextPair> pairs) {
        int count = pairs.size();
        ByteBuffer file = ByteBuffer.allocate(1024);
        IntStream.of(0x950412de, 0, count, 28, 28 + 8 * count, 0, 0).forEach(file::putInt);
        int end = 28 + 16 * count;
        for (String text : Stream.concat(
                        pairs.stream().map(TextPair::target), pairs.stream().map(TextPair::source))
                .toList()) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            file.putInt(bytes.length).putInt(end).put(end, bytes);
            end += bytes.length + 1;
        }
        return Arrays.copyOf(file.array(), end);
    }
}

package bravo.mt.cluster.spark;

import static java.util.Objects.requireNonNull;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Task;
import bravo.mt.config.plugin.RecordAccess;
import bravo.mt.io.TextFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what {@link TaskWriter} wrote. */
record TaskReader(DataInputStream in, List<Path> paths, ClassLoader loader) {
    Task<?> task() throws IOException {
        try {
            return (Task<?>) requireNonNull(value());
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
            throw new BadInputException(
                    "a plugin cannot run on a cluster: the executors lack " + e.getMessage()
                            + "; put its jar in the plugin's folder",
                    e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object value() throws IOException, ReflectiveOperationException {
        return switch (ValueTag.ALL.get(in.readByte())) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case BYTE -> in.readByte();
            case SHORT -> in.readShort();
            case CHARACTER -> in.readChar();
            case INTEGER -> in.readInt();
            case LONG -> in.readLong();
            case FLOAT -> in.readFloat();
            case DOUBLE -> in.readDouble();
            case STRING -> string();
            case BYTES -> in.readNBytes(in.readInt());
            case ARRAY -> array(type().getComponentType());
            case LIST -> items(in.readInt());
            case MAP -> map();
            case OPTIONAL -> Optional.ofNullable(value());
            case ENUM -> constant(type(), in.readUTF());
            case RECORD -> record(type());
            case PATH -> paths.get(in.readInt());
            case TEXT_FILE -> textFile();
        };
    }

    private Class<?> type() throws IOException, ClassNotFoundException {
        return Class.forName(in.readUTF(), false, loader);
    }

    private String string() throws IOException {
        char[] letters = new char[in.readInt()];
        for (int i = 0; i < letters.length; i++) {
            letters[i] = in.readChar();
        }
        return new String(letters);
    }

    private TextFile textFile() throws IOException, ReflectiveOperationException {
        Path path = (Path) requireNonNull(value());
        Charset charset = value() instanceof String name ? Charset.forName(name) : null;
        return new TextFile(path, charset, (String) value());
    }

    private Object array(Class<?> element) throws IOException, ReflectiveOperationException {
        Object array = Array.newInstance(element, in.readInt());
        for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, value());
        }
        return array;
    }

    private List<@Nullable Object> items(int count) throws IOException, ReflectiveOperationException {
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            items.add(value());
        }
        return Collections.unmodifiableList(items);
    }

    private Map<?, ?> map() throws IOException, ReflectiveOperationException {
        List<@Nullable Object> keys = items(in.readInt());
        List<@Nullable Object> values = items(in.readInt());
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keys.size(); i++) {
            map.put(keys.get(i), values.get(i));
        }
        return Collections.unmodifiableMap(map);
    }

    private static Object constant(Class<?> type, String name) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> ((Enum<?>) constant).name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Object record(Class<?> type) throws IOException, ReflectiveOperationException {
        Class<?>[] parameters = Arrays.stream(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        return RecordAccess.callable(type.getDeclaredConstructor(parameters))
                .newInstance(items(parameters.length).toArray());
    }
}

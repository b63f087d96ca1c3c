package bravo.mt.cluster.spark;

import bravo.mt.api.BadInputException;
import bravo.mt.api.shard.Task;
import bravo.mt.config.plugin.RecordAccess;
import bravo.mt.io.TextFile;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes one task by reflection, and notes the files that must go with it. */
final class TaskWriter {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);
    private final List<Path> paths = new ArrayList<>();
    private final Set<Path> jars = new LinkedHashSet<>();

    PackedTask pack(Task<?> task) throws IOException {
        value(task, "the task");
        return new PackedTask(bytes.toByteArray(), List.copyOf(paths), List.copyOf(jars));
    }

    private void value(@Nullable Object value, String where) throws IOException {
        if (value == null) {
            start(ValueTag.NULL);
        } else if (value instanceof Path path) {
            if (!paths.contains(path)) {
                paths.add(path);
            }
            start(ValueTag.PATH).writeInt(paths.indexOf(path));
        } else if (value instanceof byte[] block) {
            start(ValueTag.BYTES).writeInt(block.length);
            out.write(block);
        } else if (value.getClass().isArray()) {
            start(ValueTag.ARRAY).writeUTF(value.getClass().getName());
            out.writeInt(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                value(Array.get(value, i), where);
            }
        } else if (value instanceof List<?> list) {
            start(ValueTag.LIST);
            items(list, where);
        } else if (value instanceof Map<?, ?> map) {
            start(ValueTag.MAP);
            items(map.keySet(), where);
            items(map.values(), where);
        } else if (value instanceof Optional<?> optional) {
            start(ValueTag.OPTIONAL);
            value(optional.orElse(null), where);
        } else if (value instanceof Enum<?> constant) {
            start(ValueTag.ENUM);
            type(constant.getDeclaringClass());
            out.writeUTF(constant.name());
        } else if (value instanceof TextFile file) {
            start(ValueTag.TEXT_FILE);
            value(file.path(), where);
            value(file.encoding().map(Charset::name).orElse(null), where);
            value(file.entry(), where);
        } else if (value instanceof Record record) {
            record(record);
        } else {
            scalar(value, where);
        }
    }

    private void scalar(Object value, String where) throws IOException {
        if (value instanceof String text) {
            start(ValueTag.STRING).writeInt(text.length());
            out.writeChars(text);
        } else if (value instanceof Boolean truth) {
            start(ValueTag.BOOLEAN).writeBoolean(truth);
        } else if (value instanceof Byte number) {
            start(ValueTag.BYTE).writeByte(number);
        } else if (value instanceof Short number) {
            start(ValueTag.SHORT).writeShort(number);
        } else if (value instanceof Character letter) {
            start(ValueTag.CHARACTER).writeChar(letter);
        } else if (value instanceof Integer number) {
            start(ValueTag.INTEGER).writeInt(number);
        } else if (value instanceof Long number) {
            start(ValueTag.LONG).writeLong(number);
        } else if (value instanceof Float number) {
            start(ValueTag.FLOAT).writeFloat(number);
        } else if (value instanceof Double number) {
            start(ValueTag.DOUBLE).writeDouble(number);
        } else {
            throw refusal(where + " is a " + value.getClass().getName(), "make it a record of plain values");
        }
    }

    private void items(Collection<?> items, String where) throws IOException {
        out.writeInt(items.size());
        for (Object item : items) {
            value(item, where);
        }
    }

    private void record(Record record) throws IOException {
        Class<?> type = record.getClass();
        start(ValueTag.RECORD);
        type(type);
        for (RecordComponent component : type.getRecordComponents()) {
            try {
                Method accessor = RecordAccess.callable(component.getAccessor());
                value(accessor.invoke(record), "'" + component.getName() + "' in " + type.getName());
            } catch (InaccessibleObjectException e) {
                throw refusal(type.getName() + " cannot be read", "open its package to bravo.mt.pipeline");
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private void type(Class<?> type) throws IOException {
        out.writeUTF(type.getName());
        jars.addAll(RequiredJars.ofUser(type.getClassLoader()));
    }

    private DataOutputStream start(ValueTag tag) throws IOException {
        out.writeByte(ValueTag.ALL.indexOf(tag));
        return out;
    }

    private static BadInputException refusal(String cause, String remedy) {
        return new BadInputException(
                "a plugin cannot run on a cluster: " + cause + "; " + remedy + ", or set runner.type=local");
    }
}

package bravo.mt.cli.rules;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds static mutable state. A final field is judged by the value that it holds, down through collections and Bravo's
 * own objects. An array must be private or empty, and its file must not write to it by name.
 *
 * @param sources the folders in which the classes' sources are
 */
record StaticState(List<Path> sources) {
    private static final Pattern UNMODIFIABLE = Pattern.compile(
            "java\\.util\\.(ImmutableCollections\\$|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*");

    private static final List<Class<?>> MUTABLE = List.of(
            Appendable.class, BitSet.class, Buffer.class, RandomGenerator.class, ThreadLocal.class, ClassValue.class);

    List<String> in(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getFields().stream())
                .filter(field -> field.getModifiers().contains(JavaModifier.STATIC)
                        && !field.getModifiers().contains(JavaModifier.SYNTHETIC)
                        && !field.getName().startsWith("$"))
                .filter(this::isMutable)
                .map(field -> field.getOwner().getSimpleName() + "." + field.getName())
                .sorted()
                .toList();
    }

    private boolean isMutable(JavaField field) {
        if (!field.getModifiers().contains(JavaModifier.FINAL)) {
            return true;
        }
        if (field.getRawType().isPrimitive() || field.getRawType().isEquivalentTo(String.class)) {
            return false;
        }
        Object value = read(field.reflect(), null);
        if (value != null && value.getClass().isArray() && Array.getLength(value) > 0) {
            return !field.getModifiers().contains(JavaModifier.PRIVATE) || isWritten(field);
        }
        return isMutable(value, Collections.newSetFromMap(new IdentityHashMap<>()));
    }

    private static boolean isMutable(Object value, Set<Object> seen) {
        if (value == null || !seen.add(value)) {
            return false;
        }
        Class<?> type = value.getClass();
        if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
            Collection<?> items = value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
            return !UNMODIFIABLE.matcher(type.getName()).matches()
                    || items.stream().anyMatch(item -> isMutable(item, seen));
        }
        if (type.getName().startsWith("bravo.mt.")) {
            return Stream.<Class<?>>iterate(type, each -> each.getName().startsWith("bravo.mt."), Class::getSuperclass)
                    .flatMap(each -> Stream.of(each.getDeclaredFields()))
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .anyMatch(field -> !Modifier.isFinal(field.getModifiers()) || isMutable(read(field, value), seen));
        }
        return type.getPackageName().equals("java.util.concurrent.atomic")
                || MUTABLE.stream().anyMatch(kind -> kind.isInstance(value));
    }

    private boolean isWritten(JavaField array) {
        String file = array.getOwner().getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        Path source = sources.stream()
                .map(folder -> folder.resolve(file))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        String element = "\\bNAME(\\[([^\\[\\]]|\\[[^\\[\\]]*])*])+";
        String writing = String.join(
                "|",
                element + "\\s*(([-+*/%&|^]|<<|>>>?)?=(?!=)|\\+\\+|--)",
                "(\\+\\+|--)" + element,
                "Arrays\\.(fill|sort|setAll|parallel\\w+)\\(\\s*NAME\\b",
                "arraycopy\\([^,;]+,[^,;]+,\\s*NAME\\b");
        try {
            return Pattern.compile(writing.replace("NAME", array.getName()))
                    .matcher(Files.readString(source))
                    .find();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}

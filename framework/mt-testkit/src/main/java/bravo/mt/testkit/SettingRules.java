package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.InputFile;
import bravo.mt.api.Kind;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link Plugin} and {@link Setting} ask of a record of settings. */
@SuppressWarnings("RethrowReflectiveOperationExceptionAsLinkageError") // It is the plugin that fails a check.
final class SettingRules {
    private static final Set<Class<?>> PLAIN = Set.of(
            int.class,
            long.class,
            double.class,
            boolean.class,
            Integer.class,
            Long.class,
            Double.class,
            Boolean.class,
            String.class,
            InputFile.class);

    private SettingRules() {}

    static Object defaultsOf(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw new AssertionError(type.getName() + " refuses its own defaults", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(
                    "give " + type.getName() + " a public constructor without arguments, which sets its defaults", e);
        }
    }

    static void check(Object defaults) {
        require(
                defaults instanceof Record,
                "declare %s as a record",
                defaults.getClass().getName());
        checkDeclarations(defaults.getClass(), new HashSet<>());
        checkValues(defaults);
    }

    /** A component's value, whether or not its record is public. */
    static @Nullable Object valueOf(RecordComponent component, Object record) {
        try {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return accessor.invoke(record);
        } catch (ReflectiveOperationException | InaccessibleObjectException e) {
            throw new AssertionError(
                    "cannot read " + nameOf(component) + "; on the module path, open its package to bravo.mt.testkit",
                    e);
        }
    }

    private static void checkDeclarations(Class<?> record, Set<Class<?>> seen) {
        if (!seen.add(record)) {
            return;
        }
        for (RecordComponent component : record.getRecordComponents()) {
            Setting setting = component.getAnnotation(Setting.class);
            require(
                    setting != null && Checks.isOneLine(setting.value()),
                    "describe %s in one line with @Setting",
                    nameOf(component));
            require(
                    !component.getName().equals("type") || !record.isAnnotationPresent(Plugin.class),
                    "rename %s: in YAML, 'type' names the plugin",
                    nameOf(component));
            checkType(component, component.getGenericType(), seen);
        }
    }

    private static void checkType(RecordComponent component, Type type, Set<Class<?>> seen) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)
                    || (generic.getRawType().equals(Map.class) && arguments[0].equals(String.class))) {
                checkType(component, arguments[arguments.length - 1], seen);
                return;
            }
        }
        if (type instanceof Class<?> record && record.isRecord()) {
            checkDeclarations(record, seen);
            return;
        }
        require(
                type instanceof Class<?> plain
                        && (PLAIN.contains(plain) || plain.isEnum() || plain.isAnnotationPresent(Kind.class)),
                "YAML cannot give a %s for %s; use one of the types that @Plugin lists",
                type.getTypeName(),
                nameOf(component));
    }

    private static void checkValues(Object record) {
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            checkValue(component, valueOf(component, record));
        }
    }

    private static void checkValue(RecordComponent component, @Nullable Object value) {
        Setting range = component.getAnnotation(Setting.class);
        if (value instanceof Number number && range != null) {
            require(
                    number.doubleValue() >= range.min() && number.doubleValue() <= range.max(),
                    "the default of %s is %s, outside its range from %s to %s; change one of them",
                    nameOf(component),
                    number,
                    range.min(),
                    range.max());
        } else if (value instanceof List<?> items) {
            items.forEach(item -> checkValue(component, item));
        } else if (value instanceof Map<?, ?> items) {
            items.values().forEach(item -> checkValue(component, item));
        } else if (value instanceof Record) {
            checkValues(value);
        }
    }

    private static String nameOf(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }
}

package bravo.mt.config.plugin;

import bravo.mt.api.Setting;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One component of a record of settings, as YAML sees it. */
public record SettingKey(RecordComponent component) {
    /** The keys of a record; any other class has none. */
    public static List<SettingKey> of(Class<?> type) {
        return type.isRecord()
                ? Arrays.stream(type.getRecordComponents()).map(SettingKey::new).toList()
                : List.of();
    }

    /** The names of a record's keys. */
    public static List<String> names(Class<?> type) {
        return of(type).stream().map(SettingKey::name).toList();
    }

    /** How YAML spells a Java name: {@code maxLength} and {@code MAX_LENGTH} are both {@code max-length}. */
    public static String spell(String javaName) {
        return javaName.replaceAll("(?<=[a-z0-9])(?=[A-Z])|_", "-").toLowerCase(Locale.ROOT);
    }

    public String name() {
        return spell(component.getName());
    }

    public Type type() {
        return component.getGenericType();
    }

    /** The key's description and range, if it has them. */
    public Optional<Setting> setting() {
        return Optional.ofNullable(component.getAnnotation(Setting.class));
    }

    /** The key's value in a record. */
    public @Nullable Object valueIn(Object settings) {
        try {
            return RecordAccess.callable(component.getAccessor()).invoke(settings);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

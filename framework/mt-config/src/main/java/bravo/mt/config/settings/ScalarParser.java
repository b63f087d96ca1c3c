package bravo.mt.config.settings;

import bravo.mt.api.BadInputException;
import bravo.mt.config.plugin.SettingKey;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Reads one value as the type of its setting. */
final class ScalarParser {
    private ScalarParser() {}

    static Object parse(YamlNode.Scalar node, Class<?> type, SettingKey key) {
        if (type == String.class) {
            return node.text();
        }
        if (type == boolean.class || type == Boolean.class) {
            return truth(node, key);
        }
        if (type.isEnum()) {
            return constant(node, type, key);
        }
        Number number = number(node, type, key);
        key.setting().ifPresent(range -> {
            if (number.doubleValue() < range.min()) {
                throw refusal(node, key, "at least " + plain(range.min()));
            }
            if (number.doubleValue() > range.max()) {
                throw refusal(node, key, "at most " + plain(range.max()));
            }
        });
        return number;
    }

    private static boolean truth(YamlNode.Scalar node, SettingKey key) {
        return switch (node.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refusal(node, key, "true or false");
        };
    }

    private static Object constant(YamlNode.Scalar node, Class<?> type, SettingKey key) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            constants.put(SettingKey.spell(((Enum<?>) constant).name()), constant);
        }
        Object constant = constants.get(node.text());
        if (constant == null) {
            throw node.error("'" + key.name() + "' cannot be '" + node.text() + "'; "
                    + NameSuggestions.suggest(node.text(), constants.keySet()));
        }
        return constant;
    }

    private static Number number(YamlNode.Scalar node, Class<?> type, SettingKey key) {
        boolean fraction = type == double.class || type == Double.class;
        boolean small = type == int.class || type == Integer.class;
        if (!fraction && !small && type != long.class && type != Long.class) {
            throw node.error("the plugin's setting '" + key.name() + "' is a " + type.getName()
                    + ", which YAML cannot give; see @Plugin for the types that it can");
        }
        String digits = node.text().replace("_", "");
        try {
            if (!fraction) {
                return small ? (Number) Integer.valueOf(digits) : (Number) Long.valueOf(digits);
            }
            return digits.matches("\\.inf|Infinity") ? Double.POSITIVE_INFINITY : new BigDecimal(digits).doubleValue();
        } catch (NumberFormatException e) {
            throw refusal(node, key, fraction ? "a number such as 0.5" : "a whole number");
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static BadInputException refusal(YamlNode.Scalar node, SettingKey key, String expected) {
        return node.error("'" + key.name() + "' must be " + expected + ", not '" + node.text() + "'");
    }
}

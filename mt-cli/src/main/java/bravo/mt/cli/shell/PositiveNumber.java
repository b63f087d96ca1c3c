package bravo.mt.cli.shell;

import picocli.CommandLine;

/** Reads a flag's value as a whole number of at least 1. */
public final class PositiveNumber implements CommandLine.ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        if (!text.matches("0*[1-9]\\d{0,8}")) {
            throw new CommandLine.TypeConversionException("expected a whole number of at least 1, not '" + text + "'");
        }
        return Integer.valueOf(text);
    }
}

package bravo.mt.cli.shell;

import java.nio.charset.Charset;
import picocli.CommandLine;

/** Reads a flag's value as the name of an encoding. */
final class EncodingName implements CommandLine.ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new CommandLine.TypeConversionException("no encoding is called '" + name + "'");
        }
    }
}

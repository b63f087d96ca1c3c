package bravo.mt.cli.shell;

import bravo.mt.api.BadInputException;
import bravo.mt.io.Encodings;
import java.nio.charset.Charset;
import picocli.CommandLine;

/** Reads a flag's value as the name of an encoding. */
final class EncodingName implements CommandLine.ITypeConverter<Charset> {
    @Override
    public Charset convert(String name) {
        try {
            return Encodings.named(name);
        } catch (BadInputException e) {
            throw new CommandLine.TypeConversionException(e.getMessage());
        }
    }
}

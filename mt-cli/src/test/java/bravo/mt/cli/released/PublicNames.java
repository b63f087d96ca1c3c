package bravo.mt.cli.released;

import bravo.mt.cli.Commands;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Lists the names that users' scripts and experiments rely on, one to a line: commands, flags, YAML keys and the values
 * that they choose among. It is one file, so that config/record-api can run it from its source.
 */
public final class PublicNames {
    private PublicNames() {}

    /** Prints today's names, given the path of the experiments' schema. */
    public static void main(String[] arguments) throws IOException {
        of(Commands.whole(), new ObjectMapper().readTree(Path.of(arguments[0]).toFile()))
                .forEach(System.out::println);
    }

    static SortedSet<String> of(CommandLine commands, JsonNode schema) {
        SortedSet<String> names = new TreeSet<>();
        addCommand(commands, names);
        addKeys("experiment", schema, names);
        schema.path("definitions").properties().forEach(type -> addKeys(type.getKey(), type.getValue(), names));
        return names;
    }

    private static void addCommand(CommandLine command, SortedSet<String> names) {
        String name = command.getCommandSpec().qualifiedName();
        names.add(name);
        for (OptionSpec flag : command.getCommandSpec().options()) {
            for (String spelling : flag.names()) {
                addArgument(name + " " + spelling + (flag.arity().max() > 0 ? " VALUE" : ""), flag, names);
            }
        }
        for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
            addArgument(name + " PARAMETER-" + (parameter.index().min() + 1), parameter, names);
        }
        command.getSubcommands().values().forEach(subcommand -> addCommand(subcommand, names));
    }

    /** Each freedom has its own line, so that a flag may gain one but never lose one. */
    private static void addArgument(String name, ArgSpec argument, SortedSet<String> names) {
        names.add(name);
        if (!argument.required()) {
            names.add(name + " is optional");
        }
        if (argument.isMultiValue()) {
            names.add(name + " may repeat");
        }
    }

    private static void addKeys(String path, JsonNode schema, SortedSet<String> names) {
        schema.path("enum").forEach(value -> names.add("yaml " + path + ": " + value.asText()));
        if (schema.has("const")) {
            names.add("yaml " + path + ": " + schema.get("const").asText());
        }
        schema.path("properties").properties().forEach(key -> {
            names.add("yaml " + path + "." + key.getKey());
            addKeys(path + "." + key.getKey(), key.getValue(), names);
        });
        for (String combination : List.of("anyOf", "allOf", "oneOf")) {
            schema.path(combination).forEach(part -> addKeys(path, part, names));
        }
        if (schema.has("items")) {
            addKeys(path, schema.get("items"), names);
        }
    }
}

package bravo.mt.cli;

import bravo.mt.cli.shell.StandardStreams;
import java.lang.module.ModuleDescriptor;
import java.util.Locale;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code bravo} command. It exits with 0, with 2 for bad input or usage, and with 1 for anything else. */
@Command(
        name = "bravo",
        description = "Statistical and example-based machine translation.",
        versionProvider = Bravo.Version.class,
        footer = {
            "bravo demo",
            "bravo train --source train.fr --target train.en --from fr --to en --out fr-en",
            "echo 'Je ne vois pas le chien.' | bravo translate --model fr-en",
            "bravo eval --hyp ours.en --ref test.en",
            "bravo train --help"
        })
public final class Bravo {

    private Bravo() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        keepJdkXmlFactories();
        System.exit(Commands.execute(StandardStreams.ofProcess(), arguments));
    }

    /** Woodstox, which reads XLIFF and DOCX, registers as a service and would else become every plugin's XML parser. */
    private static void keepJdkXmlFactories() {
        Properties properties = System.getProperties();
        String jdk = "com.sun.xml.internal.stream.";
        properties.putIfAbsent("javax.xml.stream.XMLInputFactory", jdk + "XMLInputFactoryImpl");
        properties.putIfAbsent("javax.xml.stream.XMLOutputFactory", jdk + "XMLOutputFactoryImpl");
        properties.putIfAbsent("javax.xml.stream.XMLEventFactory", jdk + "events.XMLEventFactoryImpl");
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            ModuleDescriptor module = Bravo.class.getModule().getDescriptor();
            // On the class path there is no descriptor, and the jar's manifest has the version.
            String version = module == null
                    ? Bravo.class.getPackage().getImplementationVersion()
                    : module.rawVersion().orElse(null);
            return new String[] {version == null ? "bravo" : "bravo " + version};
        }
    }
}

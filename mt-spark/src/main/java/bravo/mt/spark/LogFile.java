package bravo.mt.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.jspecify.annotations.Nullable;

/** Sends Spark's log to a file, away from the user's terminal. */
final class LogFile {
    private LogFile() {}

    static Path start(@Nullable String given) throws IOException {
        Path file = given == null
                ? Files.createTempFile("bravo-spark-", ".log")
                : Path.of(given).toAbsolutePath();
        Files.createDirectories(file.getParent());
        Files.write(file, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        var log = ConfigurationBuilderFactory.newConfigurationBuilder();
        log.setShutdownHook("disable")
                .add(log.newAppender("file", "File")
                        .addAttribute("fileName", file.toString())
                        .add(log.newLayout("PatternLayout")
                                .addAttribute("pattern", "%d{HH:mm:ss.SSS} %p %c{1}: %m%n%ex")))
                .add(log.newLogger(LogFile.class.getPackageName(), Level.INFO))
                .add(log.newRootLogger(Level.WARN).add(log.newAppenderRef("file")));
        Configurator.reconfigure(log.build());
        return file;
    }
}

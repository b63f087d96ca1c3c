package bravo.mt.spark;

import bravo.mt.api.Job;
import bravo.mt.api.shard.Cluster;
import bravo.mt.cluster.spark.RequiredJars;
import bravo.mt.cluster.spark.SparkRunner;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;

/** Turns the runner's settings into Spark's, and connects. */
public final class SparkConnector implements SparkRunner.Connector {
    public SparkConnector() {}

    @Override
    public Cluster connect(SparkRunner settings, Job job) throws IOException {
        boolean submitted = Boolean.getBoolean("SPARK_SUBMIT");
        String log = submitted
                ? "spark-submit's output"
                : LogFile.start(settings.log()).toString();
        SparkDriver driver = new SparkDriver(Duration.ofSeconds(settings.timeout()), log);
        SparkConf conf = driver.call(() -> configuration(settings));
        job.note("Spark: connecting to " + conf.get("spark.master") + "; its log is " + log);
        return new SparkCluster(driver.connect(conf));
    }

    private SparkConf configuration(SparkRunner settings) throws IOException {
        SparkConf conf = new SparkConf();
        for (String setting : settings.conf()) {
            String[] parts = setting.split("=", 2);
            conf.set(parts[0], parts[1]);
        }
        settings.executorMegabytes().ifPresent(size -> conf.set("spark.executor.memory", size + "m"));
        MasterAddress master =
                new MasterAddress(Objects.requireNonNullElse(settings.master(), conf.get("spark.master", "local[*]")));
        master.checkListening(Duration.ofSeconds(settings.timeout()));
        conf.setMaster(master.address())
                .setIfMissing("spark.app.name", "bravo")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .setIfMissing("spark.kryoserializer.buffer.max", "1g")
                // Most of the heap belongs to the tasks' own tables, of which Spark knows nothing.
                .setIfMissing("spark.memory.fraction", "0.25")
                .setIfMissing("spark.locality.wait", "0")
                .setIfMissing("spark.executor.userClassPathFirst", "true");
        if (master.onThisMachine()) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", conf.get("spark.driver.host"));
        }
        if (!master.inThisProcess()) {
            Stream<String> ours =
                    RequiredJars.ofBravo(this).stream().map(jar -> jar.toUri().toString());
            Stream<String> given = Stream.of(conf.get("spark.jars", "").split(",", -1))
                    .filter(jar -> !jar.isEmpty() && !jar.endsWith(Submit.JAR));
            conf.setJars(Stream.concat(ours, given).toArray(String[]::new));
        }
        return conf;
    }
}

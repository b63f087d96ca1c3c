package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.SettingKey;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.support.TemporaryPath;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The connection to the runner that the settings name. It connects when its cluster is first asked for, and is not
 * thread-safe. An <em>address</em> is a path or a URI that the cluster can reach.
 */
public final class ClusterConnection implements Closeable {
    /** The keys of the settings. */
    public static final List<String> KEYS = SettingKey.names(Choice.class);

    private static final Pattern ADDRESS = Pattern.compile("(?s)(?:[a-zA-Z][a-zA-Z0-9+.-]+://|file:/).*");

    private final Choice choice;
    private final Job job;
    private boolean connected;
    private @Nullable Cluster cluster;
    private @Nullable TemporaryPath scratch;

    private record Choice(Runner runner, ClusterSettings cluster) {}

    /** Reads its own keys among some settings. */
    public ClusterConnection(YamlNode.Mapping settings, PluginCatalog catalog, Job job) {
        choice = choose(settings, catalog);
        this.job = job;
    }

    private static Choice choose(YamlNode.Mapping settings, PluginCatalog catalog) {
        return new SettingsBinder(catalog, new FileFinder(List.of(Path.of("")))::require)
                .bind(settings.only(Choice.class), new Choice(new LocalRunner(), ClusterSettings.DEFAULTS));
    }

    /** Whether other settings name the same runner. */
    public boolean isNamedBy(YamlNode.Mapping settings, PluginCatalog catalog) {
        return TreeWriter.json(choice).equals(TreeWriter.json(choose(settings, catalog)));
    }

    /** Whether an assignment {@code key.path=value} is for the runner. */
    public static boolean takes(String assignment) {
        return KEYS.contains(assignment.split("[.=]", 2)[0].strip());
    }

    /** Whether a name is a URI, and not a path on this machine. */
    public static boolean isAddress(String name) {
        return ADDRESS.matcher(name).matches();
    }

    /** What a cluster calls a path or a URI. */
    public static String addressOf(String name) {
        return isAddress(name)
                ? name
                : Path.of(name).toAbsolutePath().normalize().toString();
    }

    /** The address of something in a folder. */
    public static String join(String folder, String name) {
        return folder.endsWith("/") ? folder + name : folder + "/" + name;
    }

    public ClusterSettings settings() {
        return choice.cluster();
    }

    /** Whether the runner is the default, which can be told without connecting. */
    public boolean isLocal() {
        return choice.runner() instanceof LocalRunner;
    }

    /** The cluster, unless the runner works in this process. */
    public Optional<Cluster> cluster() throws IOException {
        if (!connected) {
            cluster = choice.runner().connect(job).orElse(null);
            connected = true;
        }
        return Optional.ofNullable(cluster);
    }

    /** The cluster, which is needed to reach an address. The local runner has none, and is refused. */
    public Cluster reaching(String address) throws IOException {
        return cluster()
                .orElseThrow(() -> new BadInputException(
                        address + " is an address, which the runner '" + PluginCatalog.nameOf(choice.runner())
                                + "' does not reach; give a path, or --set runner.type=spark"));
    }

    /** The file at an address, if there is one. */
    public Optional<RemoteFile> find(String address) throws IOException {
        Cluster reaching = reaching(address);
        return reaching.fingerprint(address).isEmpty()
                ? Optional.empty()
                : Optional.of(new RemoteFile(address, reaching, scratch(address)));
    }

    /** Writes a file, or standard output if there is none. */
    public interface Writing {
        void to(@Nullable Path file) throws IOException;
    }

    /**
     * Writes a result to a path, to standard output if {@code name} is null, or through a temporary file to an
     * address. It refuses to replace {@code madeFrom}, the input file.
     */
    public void write(@Nullable String name, String madeFrom, Writing writing) throws IOException {
        if (name != null && plain(name).equals(plain(madeFrom))) {
            throw new BadInputException("--out is the file to translate, which would be lost; name another");
        }
        if (name == null || !isAddress(name)) {
            writing.to(name == null ? null : Path.of(name));
            return;
        }
        Path copy = scratch(name);
        writing.to(copy);
        reaching(name).upload(copy, name);
    }

    private static String plain(String name) {
        return addressOf(name).replaceFirst("^file:", "").replaceAll("/+", "/");
    }

    /**
     * An unused temporary path on this machine, with the same file name as an address. It is deleted when the
     * connection closes.
     */
    public Path scratch(String address) throws IOException {
        if (scratch == null) {
            scratch = TemporaryPath.folder("bravo-driver");
        }
        String trimmed = address.replaceFirst("/+$", "");
        String name = trimmed.substring(trimmed.lastIndexOf('/') + 1).replace(':', '-');
        return Files.createTempDirectory(scratch.path(), "").resolve(name.matches("\\.*") ? "file" : name);
    }

    @Override
    public void close() throws IOException {
        try {
            if (cluster != null) {
                cluster.close();
            }
        } finally {
            if (scratch != null) {
                scratch.close();
            }
        }
    }
}

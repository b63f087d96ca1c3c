package bravo.mt.cluster.corpus;

import bravo.mt.api.align.Aligner;
import java.nio.file.Path;

/** A trained aligner, as it travels to the workers. */
public record StoredAligner(Aligner plugin, Path folder) {}

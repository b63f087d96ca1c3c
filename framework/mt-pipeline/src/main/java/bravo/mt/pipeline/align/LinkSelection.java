package bravo.mt.pipeline.align;

import bravo.mt.config.plugin.SettingKey;

/** Which links of a pair are wanted. */
public enum LinkSelection {
    /** The model's own best links. */
    BEST,
    /** At most one for each source word. */
    FORWARD,
    /** At most one for each target word. */
    REVERSE,
    INTERSECTION,
    UNION,
    GROW_DIAG_FINAL_AND;

    /** Whether a model of one direction needs a second one to give these links. */
    boolean needsReverse() {
        return this != BEST && this != FORWARD;
    }

    @Override
    public String toString() {
        return SettingKey.spell(name());
    }
}

package bravo.mt.server.workbench.store;

/** An edit was made from a version of a sentence that has since been replaced. Nothing was saved. */
public final class StaleEditException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient DraftSentence stored;

    StaleEditException(DraftSentence stored) {
        super("the sentence has changed, and is now at version " + stored.version() + "; edit that version");
        this.stored = stored;
    }

    /** The sentence as it is now. */
    public DraftSentence stored() {
        return stored;
    }
}

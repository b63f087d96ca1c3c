package bravo.mt.ibm.hmm.infer;

/** The models that training passes through. */
public enum HmmStage {
    MODEL_1("Model 1"),
    HMM("HMM"),
    FERTILITY("HMM with fertility");

    public final String title;

    HmmStage(String title) {
        this.title = title;
    }
}

package bravo.mt.ibm.hmm;

/** The models that training passes through. */
enum Stage {
    MODEL_1("Model 1"),
    HMM("HMM"),
    FERTILITY("HMM with fertility");

    final String title;

    Stage(String title) {
        this.title = title;
    }
}

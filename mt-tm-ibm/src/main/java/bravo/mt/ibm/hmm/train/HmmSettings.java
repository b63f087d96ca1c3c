package bravo.mt.ibm.hmm.train;

/** The settings that decide what training does. */
public interface HmmSettings {
    int model1Rounds();

    int hmmRounds();

    int fertilityRounds();

    int stemLength();

    int maxLength();

    /** Whether the two directions are trained to agree. */
    boolean agree();
}

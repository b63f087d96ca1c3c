package bravo.mt.corpus;

import bravo.mt.config.plugin.SettingKey;

/** Why a pair is unfit to train on. */
public enum PairFault {
    EMPTY("with an empty side"),
    OVERLAP("sharing a sentence with dev or test"),
    UNTRANSLATED("untranslated"),
    LENGTH("too long"),
    RATIO("with an odd length ratio"),
    DUPLICATE("repeating an earlier pair");

    private final String description;

    PairFault(String description) {
        this.description = description;
    }

    /** What follows a number of pairs in a message. */
    public String description() {
        return description;
    }

    /** The fault's name in a file. */
    public String key() {
        return SettingKey.spell(name());
    }
}

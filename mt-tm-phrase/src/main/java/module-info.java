/** Phrase-based translation. */
@org.jspecify.annotations.NullMarked
module bravo.mt.phrase {
    requires bravo.mt.api;
    requires it.unimi.dsi.fastutil.core;
}

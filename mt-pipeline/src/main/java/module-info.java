/** Runs experiments and loads translators: the Java entry point. */
@org.jspecify.annotations.NullMarked
module bravo.mt.pipeline {
    requires static org.jspecify;
    requires bravo.mt.api;
}

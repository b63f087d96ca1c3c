/** Metrics of translation quality. */
@org.jspecify.annotations.NullMarked
module bravo.mt.eval {
    requires static org.jspecify;
    requires bravo.mt.api;
}

/** The bravo command. */
@org.jspecify.annotations.NullMarked
module bravo.mt.cli {
    requires static org.jspecify;
    requires bravo.mt.api;
}

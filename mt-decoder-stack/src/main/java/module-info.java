/** Stack search. */
@org.jspecify.annotations.NullMarked
module bravo.mt.decoder {
    requires static org.jspecify;
    requires bravo.mt.api;
}

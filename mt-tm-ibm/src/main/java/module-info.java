/** Word alignment and the word-based translation model. */
@org.jspecify.annotations.NullMarked
module bravo.mt.ibm {
    requires static org.jspecify;
    requires bravo.mt.api;
}

/** Reading and tokenizing text. */
@org.jspecify.annotations.NullMarked
module bravo.mt.text {
    requires static org.jspecify;
    requires bravo.mt.api;
}

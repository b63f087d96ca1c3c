/** N-gram language models. */
@org.jspecify.annotations.NullMarked
module bravo.mt.lm {
    requires static org.jspecify;
    requires bravo.mt.api;
}

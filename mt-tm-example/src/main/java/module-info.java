/** Translation by example, after R. Brown 1996, and the memory that it draws on. */
@org.jspecify.annotations.NullMarked
module bravo.mt.example {
    requires bravo.mt.api;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;
}

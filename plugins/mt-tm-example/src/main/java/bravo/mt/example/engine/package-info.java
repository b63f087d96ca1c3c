/**
 * The engine {@code example}: example-based translation after R. Brown (1996), to which section numbers refer. It looks
 * up <em>chunks</em> (phrases of the input) in the memory, and aligns each to its translation when it is needed. Start
 * with {@link ExampleEngineTrainer}, then read {@link ExampleOptionFinder}.
 */
package bravo.mt.example.engine;

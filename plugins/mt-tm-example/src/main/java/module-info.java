/** Translation by example, after R. Brown 1996, and the memory that it draws on. */
@org.jspecify.annotations.NullMarked
module bravo.mt.example {
    requires static org.jspecify;
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires bravo.mt.words;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.example.align to
            bravo.mt.pipeline;
    opens bravo.mt.example.dictionary to
            bravo.mt.pipeline;
    opens bravo.mt.example.engine to
            bravo.mt.pipeline;

    provides bravo.mt.api.memory.ChunkAlignerTrainer with
            bravo.mt.example.align.DictionaryAlignerTrainer,
            bravo.mt.example.align.LinkAlignerTrainer;
    provides bravo.mt.api.search.EngineTrainer with
            bravo.mt.example.engine.ExampleEngineTrainer,
            bravo.mt.example.dictionary.DictionaryEngineTrainer;
}

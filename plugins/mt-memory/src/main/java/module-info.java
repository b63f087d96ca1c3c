/** The translation memory, and the learner that adapts translations to the pairs added to it. */
@org.jspecify.annotations.NullMarked
module bravo.mt.memory {
    requires bravo.mt.api;
    requires bravo.mt.support;
    requires it.unimi.dsi.fastutil.core;

    opens bravo.mt.memory.learner to
            bravo.mt.pipeline;
    opens bravo.mt.memory.store to
            bravo.mt.pipeline;

    provides bravo.mt.api.memory.MemoryStore with
            bravo.mt.memory.store.IndexedStore;
    provides bravo.mt.api.search.Learner with
            bravo.mt.memory.learner.RecentLearner;
}

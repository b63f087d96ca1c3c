/**
 * Presents a transformed text, such as word classes or operations, as a sharded corpus on which a language model is
 * trained. Start with {@link DerivedCorpus}.
 */
package bravo.mt.lm.shard;

/** Translates and scores a trained system's test set. Start with {@link bravo.mt.pipeline.testset.TestStep}. */
package bravo.mt.pipeline.testset;

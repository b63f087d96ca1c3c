/**
 * The learner {@code recent}, which adapts a translation to the pairs that were added to the memory after training,
 * such as a user's post-edits. For each sentence it retrieves the added pairs that share words with it, proposes their
 * phrases, and scores every engine's options by them.
 *
 * <p>Start with {@link RecentLearner}, then read {@link AddedPairEvidence} (retrieval) and {@link RecentLesson}
 * (scoring). {@link LearnerFeature} lists the features.
 */
package bravo.mt.memory.learner;

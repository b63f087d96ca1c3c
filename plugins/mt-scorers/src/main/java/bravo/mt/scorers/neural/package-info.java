/**
 * The scorer {@code joint-model}: the neural network joint model of Devlin et al. (2014). A network predicts a word
 * from the words before it and from a window around its <em>affiliated</em> word, the one that it is linked to in the
 * other language. Start with {@link JointModelTrainer}, then read {@link ContextLayout} and {@link NetworkEvaluator}.
 */
package bravo.mt.scorers.neural;

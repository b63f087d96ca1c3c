/**
 * The {@code ngram} language model plugin. Start with {@link NgramTrainer}, which estimates a model with package
 * {@code estimate} and writes it with package {@code store}.
 */
package bravo.mt.lm;

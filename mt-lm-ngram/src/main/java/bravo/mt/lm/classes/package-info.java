/** Class-based language models. Start with {@link ClassBasedTrainer}. */
package bravo.mt.lm.classes;

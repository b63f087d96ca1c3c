/**
 * Interactive translation prediction: completes a prefix that a translator has typed. Start with
 * {@link bravo.mt.translator.complete.Completions}. {@code PrefixSearch} aligns the prefix with the source, and
 * {@code SuffixSearch} translates the rest.
 *
 * <p>Scores are added, and higher is better, so every "cost" here is negative. <em>Folded</em> text is in lower case
 * with plain quotes. An <em>unmatched</em> word is one that is typed or guessed but comes from no engine's option.
 *
 * <p>The two searches share {@code CompletionBeam}, but not the decoder's stacks. The decoder wants the best path, and
 * keeps the maximum when it recombines; completion wants the likeliest next word, so it adds probabilities, and
 * recombines only hypotheses with the same next word. A prefix may also cover source words beyond the decoder's window
 * of 64 positions.
 */
package bravo.mt.translator.complete;

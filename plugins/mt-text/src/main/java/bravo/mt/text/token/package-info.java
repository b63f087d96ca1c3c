/**
 * Tokenization, truecasing, detokenization and sentence splitting. Start with
 * {@link bravo.mt.text.token.LanguageTokenizer}, which chains the steps. A language's rules are a properties file in
 * this package's resources, refined by counts from the training text.
 *
 * <p>Which text passes through unchanged (numbers, URLs, tags) is decided by {@link bravo.mt.api.text.Verbatim} alone.
 */
package bravo.mt.text.token;

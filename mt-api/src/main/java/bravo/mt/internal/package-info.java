/**
 * No API: the code that the published classes need and share with {@code bravo.mt.support}, the only module that can
 * read this package. {@link bravo.mt.internal.FileReplacement} is behind stored files, and {@link
 * bravo.mt.internal.CodePoints} behind the rule for verbatim words.
 */
package bravo.mt.internal;

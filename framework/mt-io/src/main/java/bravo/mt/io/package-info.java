/** Reads users' text files in any compression and encoding. Start with {@link bravo.mt.io.TextFile}. */
package bravo.mt.io;

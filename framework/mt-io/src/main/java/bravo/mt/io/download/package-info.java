/** Downloads files into a cache. Start with {@link bravo.mt.io.download.Download}. */
package bravo.mt.io.download;

/** The document formats {@code srt} and {@code vtt}. Start with {@code SubtitleReader}. */
package bravo.mt.documents.subtitle;

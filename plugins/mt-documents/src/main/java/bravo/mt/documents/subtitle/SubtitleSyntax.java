package bravo.mt.documents.subtitle;

import bravo.mt.documents.html.HtmlFragment;
import org.jsoup.parser.Parser;

/** Where the subtitle formats differ. */
enum SubtitleSyntax {
    /** SubRip, which has no escapes. */
    SRT("00:01:02,500 --> 00:01:04,000"),
    WEBVTT("00:01:02.500 --> 00:01:04.000");

    private final String exampleTimes;

    SubtitleSyntax(String exampleTimes) {
        this.exampleTimes = exampleTimes;
    }

    String exampleTimes() {
        return exampleTimes;
    }

    String unescape(String text) {
        return this == WEBVTT && text.contains("&") ? Parser.unescapeEntities(text, false) : text;
    }

    /** Text as a cue has it. The arrow is kept for the line with the times. */
    String escape(String text) {
        return this == WEBVTT
                ? HtmlFragment.escaped(text)
                : text.replaceAll("[\r\n]", " ").replace("-->", "→");
    }
}

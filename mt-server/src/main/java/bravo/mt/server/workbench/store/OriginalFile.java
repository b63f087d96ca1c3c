package bravo.mt.server.workbench.store;

import bravo.mt.api.corpus.LanguagePair;

/** A document's file as it came, and the languages of its translation. The name is only text, and never a path. */
@SuppressWarnings("ArrayRecordComponent")
public record OriginalFile(String name, LanguagePair languages, byte[] bytes) {}

package bravo.mt.server.workbench.store;

import java.util.List;

/** A document in the course of its translation, from the language {@code source} into {@code target}. */
public record Draft(String id, String name, String source, String target, List<DraftSentence> sentences) {}

package bravo.mt.pipeline.report;

import bravo.mt.pipeline.search.Diagnosis;

/** One sentence of a test set, and what became of it. */
public record Outcome(String source, String reference, String output, Diagnosis diagnosis) {}

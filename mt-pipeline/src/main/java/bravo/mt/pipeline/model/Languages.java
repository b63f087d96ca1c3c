package bravo.mt.pipeline.model;

/** The codes of the input and the output language. */
public record Languages(String source, String target) {}

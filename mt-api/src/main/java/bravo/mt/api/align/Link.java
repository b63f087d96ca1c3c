package bravo.mt.api.align;

/** Says that the words at two positions, counted from 0, translate each other. */
public record Link(int source, int target) {}

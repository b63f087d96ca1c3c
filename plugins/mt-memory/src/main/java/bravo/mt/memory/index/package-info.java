/**
 * The memory's search structures: a suffix array for phrases, an inverted index for fuzzy matches and a hash index for
 * whole sentences, in immutable memory-mapped segments. Start with {@link MemoryIndex}, then read {@link IndexSegment}.
 */
package bravo.mt.memory.index;

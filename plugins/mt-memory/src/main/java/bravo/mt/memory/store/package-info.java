/**
 * The memory store {@code indexed}: immutable index segments and a log of later additions and removals, which is merged
 * into them from time to time. Start with {@link IndexedStore}, then read {@link IndexedMemory} and
 * {@link MemoryFolder}.
 */
package bravo.mt.memory.store;

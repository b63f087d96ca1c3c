/**
 * The translation memory, and translating by its examples. Plugins: {@link bravo.mt.api.memory.MemoryStore} and {@link
 * bravo.mt.api.memory.ChunkAlignerTrainer}.
 */
package bravo.mt.api.memory;

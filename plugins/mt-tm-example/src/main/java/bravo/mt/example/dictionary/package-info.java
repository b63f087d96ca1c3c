/**
 * Bilingual dictionaries, read from a user's file or learned from word links, and the engine {@code dictionary}. Start
 * with {@link StoredDictionary}, then read {@link DictionaryEngineTrainer}.
 */
package bravo.mt.example.dictionary;

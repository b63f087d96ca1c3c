package bravo.mt.api.forms;

/**
 * Another form of a word.
 *
 * @param closeness how sure it is that the two mean the same, above 0 and at most 1
 * @param count how often the training text has it
 * @param reason why they are related, in a few words for a person
 */
public record Relative(String word, double closeness, int count, String reason) {}

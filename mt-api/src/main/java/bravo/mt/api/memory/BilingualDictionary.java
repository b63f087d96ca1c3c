package bravo.mt.api.memory;

import java.util.List;

/** The translations of words, and of a few words together. Safe for many threads. */
public interface BilingualDictionary {
    /** The entries whose source starts with a word, in any case; for each source, the most probable first. */
    List<Entry> entries(String firstWord);

    /**
     * One translation.
     *
     * @param source in lower case
     * @param target none, if the source may be left out
     * @param direct the probability of the target, given the source
     * @param inverse the probability of the source, given the target
     */
    record Entry(List<String> source, List<String> target, double direct, double inverse) {
        /** Whether the source stands at a position of a sentence, in any case. */
        public boolean standsAt(List<String> words, int position) {
            boolean stands = position + source.size() <= words.size();
            for (int at = 0; stands && at < source.size(); at++) {
                stands = source.get(at).equalsIgnoreCase(words.get(position + at));
            }
            return stands;
        }
    }
}

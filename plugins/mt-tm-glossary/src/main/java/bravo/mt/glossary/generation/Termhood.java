package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.words.WordRoles.Role;
import java.util.List;

/** How much an entry looks like a term that a person would look up, from 0 to 1: a product of penalty factors. */
record Termhood(LocutionConcordance source, LocutionConcordance target) {
    /** The factor for an article, pronoun or auxiliary at an edge. */
    private static final double GRAMMAR = 0.02;

    /** The factor for such a word inside a side, or for a gap. */
    private static final double CLAUSE = 0.3;

    /**
     * The factor for a preposition at an edge. One that opens a phrase, as in <i>par conséquent</i>, gets
     * {@link #PREPOSITIONAL} instead.
     */
    private static final double DANGLING = 0.1;

    private static final double PREPOSITIONAL = 0.4;

    /** A side that goes on with the same word in this share of its occurrences is a fragment. */
    private static final double MIN_FRAGMENT_SHARE = 0.6;

    private static final double FRAGMENT = 0.03;

    /** The factor for a side of one word, which often translates only a part of the other side. */
    private static final double ONE_WORD = 0.4;

    /** The factor for a likely name: half the words or more are the same on both sides. */
    private static final double NAME = 0.01;

    double of(GlossaryEntry entry) {
        List<String> words = entry.source().words();
        long same = words.stream()
                .filter(word -> source.role(word) != Role.HYPHEN
                        && entry.target().words().contains(word))
                .count();
        long spelled =
                words.stream().filter(word -> source.role(word) != Role.HYPHEN).count();
        return shape(source, entry.source(), PREPOSITIONAL)
                * shape(target, entry.target(), words.size() == 1 ? DANGLING : PREPOSITIONAL)
                * (2 * same >= spelled ? NAME : 1)
                * (hasWordFragment(source, entry.source(), entry.target())
                                || hasWordFragment(target, entry.target(), entry.source())
                        ? FRAGMENT
                        : 1);
    }

    private static double shape(LocutionConcordance text, Locution locution, double opening) {
        List<Role> roles = locution.words().stream().map(text::role).toList();
        double whole = text.uses(locution).continuedShare() >= MIN_FRAGMENT_SHARE ? FRAGMENT : 1;
        if (roles.stream().allMatch(Role.NEGATION::equals)) {
            return whole;
        }
        if (roles.size() == 1) {
            return whole * ONE_WORD;
        }
        Role first = roles.get(0);
        Role last = roles.get(roles.size() - 1);
        boolean clause = locution.runs().size() > 1 || roles.contains(Role.FUNCTION) || roles.contains(Role.SYMBOL);
        return whole
                * edge(first, opening)
                * edge(last, first == Role.PREPOSITION ? 1 : DANGLING)
                * (clause ? CLAUSE : 1);
    }

    /** Whether a side has a lone letter that the other lacks: what is left of a word that was cut. */
    private static boolean hasWordFragment(LocutionConcordance text, Locution locution, Locution other) {
        return locution.words().stream()
                .anyMatch(word -> word.length() == 1
                        && Character.isLowerCase(word.charAt(0))
                        && text.role(word) == Role.CONTENT
                        && !other.words().contains(word));
    }

    private static double edge(Role role, double preposition) {
        return switch (role) {
            case CONTENT -> 1;
            case PREPOSITION -> preposition;
            case NEGATION, FREQUENT -> DANGLING;
            case ARTICLE, FUNCTION, HYPHEN, SYMBOL -> GRAMMAR;
        };
    }
}

package bravo.mt.translator.search;

import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.List;

/** The scorings of several scorers for one sentence, called as one. Their states lie side by side in one array. */
final class CombinedScoring {
    /** A scoring, and the index of its first feature in the weight vector. */
    record Member(Scoring scoring, int firstFeature) {}

    private final Scoring[] scorings;
    private final int[] firsts;

    /** Member {@code m}'s state starts at {@code offsets[m]}. */
    private final int[] offsets;

    CombinedScoring(List<Member> members) {
        scorings = new Scoring[members.size()];
        firsts = new int[scorings.length];
        offsets = new int[scorings.length + 1];
        for (int member = 0; member < scorings.length; member++) {
            scorings[member] = members.get(member).scoring;
            firsts[member] = members.get(member).firstFeature;
            offsets[member + 1] = offsets[member] + scorings[member].stateSize();
        }
    }

    CombinedScoring with(Member another) {
        List<Member> members = new ArrayList<>();
        for (int member = 0; member < scorings.length; member++) {
            members.add(new Member(scorings[member], firsts[member]));
        }
        members.add(another);
        return new CombinedScoring(members);
    }

    int[] start() {
        int[] state = new int[offsets[scorings.length]];
        for (int member = 0; member < scorings.length; member++) {
            scorings[member].start(state, offsets[member]);
        }
        return state;
    }

    double alone(int option, WeightedSum into) {
        for (int member = 0; member < scorings.length; member++) {
            scorings[member].alone(option, into.from(firsts[member]));
        }
        return into.take();
    }

    double estimate(int option, WeightedSum into) {
        for (int member = 0; member < scorings.length; member++) {
            scorings[member].estimate(option, into.from(firsts[member]));
        }
        return into.take();
    }

    double extend(int option, int[] state, WeightedSum into) {
        for (int member = 0; member < scorings.length; member++) {
            scorings[member].extend(option, state, offsets[member], into.from(firsts[member]));
        }
        return into.take();
    }

    double finish(int[] state, WeightedSum into) {
        for (int member = 0; member < scorings.length; member++) {
            scorings[member].finish(state, offsets[member], into.from(firsts[member]));
        }
        return into.take();
    }
}

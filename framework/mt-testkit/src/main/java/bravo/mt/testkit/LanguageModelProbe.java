package bravo.mt.testkit;

import bravo.mt.api.lm.LanguageModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Queries a {@link LanguageModel} on seen, unseen and empty sentences. */
final class LanguageModelProbe {
    private LanguageModelProbe() {}

    static List<List<String>> sentences() {
        return Stream.concat(
                        Stream.of(
                                        "",
                                        ToyGrammar.UNSEEN,
                                        "the " + ToyGrammar.UNSEEN + " sees a dog",
                                        ". cat the the not")
                                .map(ToyGrammar::split),
                        ToyGrammar.tests(6).stream().map(ToyGrammar.Pair::target))
                .toList();
    }

    /** Every prefix of the sentences, as the model's word ids. */
    static List<int[]> of(LanguageModel model) {
        return sentences().stream()
                .flatMap(words -> IntStream.rangeClosed(0, words.size()).mapToObj(end -> words.subList(0, end)))
                .distinct()
                .map(model.vocabulary()::ids)
                .toList();
    }

    static void start(LanguageModel model, int[] state, int at, boolean anywhere) {
        if (anywhere) {
            model.startAnywhere(state, at);
        } else {
            model.start(state, at);
        }
    }

    static int[] after(LanguageModel model, int[] history, boolean anywhere) {
        int[] state = new int[model.stateSize()];
        start(model, state, 0, anywhere);
        for (int word : history) {
            model.advance(state, 0, word);
        }
        return state;
    }

    /** The score of each word from a state on, and then that of the end. */
    static double[] steps(LanguageModel model, int[] state, int[] words) {
        double[] scores = new double[words.length + 1];
        for (int at = 0; at < words.length; at++) {
            scores[at] = model.advance(state, 0, words[at]);
        }
        scores[words.length] = model.end(state, 0);
        return scores;
    }

    static RecordedAnswers ask(LanguageModel model) {
        RecordedAnswers answers = new RecordedAnswers();
        for (List<String> sentence : sentences()) {
            for (boolean anywhere : List.of(false, true)) {
                int[] state = after(model, new int[0], anywhere);
                answers.addEach(
                        "a word of " + sentence,
                        steps(model, state, model.vocabulary().ids(sentence)));
            }
        }
        return answers;
    }

    static String spell(LanguageModel model, int[] words) {
        return Arrays.stream(words).mapToObj(model.vocabulary()::word).toList().toString();
    }
}

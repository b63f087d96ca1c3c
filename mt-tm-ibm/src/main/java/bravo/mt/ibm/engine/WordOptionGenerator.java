package bravo.mt.ibm.engine;

import static java.lang.StrictMath.log;

import bravo.mt.api.search.Option;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.TranslationTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the translation options for one input: single words, <em>groups</em> of input words that one output word
 * produces, and output words of fertility 0. An input word with no known translation is copied.
 */
final class WordOptionGenerator {
    /** A word joins a group only if the group's output word produces it at least this often. */
    private static final double LEAST_TRANSLATION = 1e-3;

    private final InputSentence input;
    private final Model3Parameters model;
    private final WordShortlists shortlists;
    private final WordEngineTrainer settings;

    /** Each position's candidates. */
    private final int[][] producers;

    /** For each position, the best {@link #contextFreeScore} of a word that produces it alone. */
    private final double[] singles;

    private final List<Group> groups = new ArrayList<>();

    /** An option for several input words, and what it gains over translating them one by one. */
    private record Group(WordOption option, double gain) {}

    WordOptionGenerator(InputSentence input, WordShortlists shortlists, WordEngineTrainer settings) {
        this.input = input;
        this.shortlists = shortlists;
        this.settings = settings;
        model = input.model();
        producers = Arrays.stream(input.ids())
                .mapToObj(source ->
                        shortlists.producers(source, settings.candidates()).toArray())
                .toArray(int[][]::new);
        singles = new double[producers.length];
    }

    List<Option> all() {
        List<Option> options = new ArrayList<>();
        for (int position = 0; position < producers.length; position++) {
            options.addAll(singlesAt(position));
        }
        options.addAll(bestGroups());
        shortlists.infertile(settings.infertileWords()).forEach(target -> options.add(option(target)));
        return options;
    }

    private List<WordOption> singlesAt(int position) {
        if (producers[position].length == 0) {
            String word = input.word(position);
            WordOption carried = input.option(model.targetVocabulary().id(word), word, position);
            WordOption dropped = input.nullOption(position);
            boolean seenDropped = input.ids()[position] != Vocabulary.UNKNOWN
                    && input.translation(position, dropped.target()) > TranslationTable.FLOOR;
            return seenDropped ? List.of(carried, dropped) : List.of(carried);
        }
        List<WordOption> options = new ArrayList<>();
        Arrays.stream(producers[position]).forEach(target -> options.add(option(target, position)));
        singles[position] =
                options.stream().mapToDouble(this::contextFreeScore).max().orElseThrow();
        options.add(input.nullOption(position));
        return options;
    }

    /** The groups that are among the best for at least one of their positions. */
    private List<WordOption> bestGroups() {
        Arrays.stream(producers).flatMapToInt(Arrays::stream).distinct().forEach(target -> grow(option(target)));
        groups.sort(Comparator.comparingDouble(Group::gain).reversed());
        int[] better = new int[producers.length];
        List<WordOption> best = new ArrayList<>();
        for (Group group : groups) {
            boolean wanted = false;
            for (int position : group.option.positions()) {
                wanted |= better[position]++ < settings.groups();
            }
            if (wanted) {
                best.add(group.option);
            }
        }
        return best;
    }

    /** Collects every group that adds later positions to an option. */
    private void grow(WordOption option) {
        int[] positions = option.positions();
        int fertility = positions.length;
        if (fertility > 1) {
            double apart =
                    Arrays.stream(positions).mapToDouble(each -> singles[each]).sum();
            groups.add(new Group(option, contextFreeScore(option) - apart));
        }
        if (fertility == Math.min(settings.maxFertility(), model.fertilities().maxFertility())) {
            return;
        }
        int end = fertility == 0 ? producers.length : Math.min(producers.length, positions[0] + settings.span());
        for (int next = fertility == 0 ? 0 : positions[fertility - 1] + 1; next < end; next++) {
            if (producers[next].length > 0 && input.translation(next, option.target()) >= LEAST_TRANSLATION) {
                int[] more = Arrays.copyOf(positions, fertility + 1);
                more[fertility] = next;
                grow(input.option(option.target(), option.words().get(0), more));
            }
        }
    }

    /** The logarithm of an option's probability out of context, with its word's frequency as the language model. */
    private double contextFreeScore(WordOption option) {
        int target = option.target();
        double probability = shortlists.prior(target) * model.fertilityFactor(option.positions().length, target);
        for (int position : option.positions()) {
            probability *= input.translation(position, target);
        }
        return log(probability) + input.likelyLogDistortion(option.positions());
    }

    private WordOption option(int target, int... positions) {
        return input.option(target, model.targetVocabulary().word(target), positions);
    }
}

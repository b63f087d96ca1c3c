package bravo.mt.translator.search;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An arc that several engines propose. Each of them scores it as its own option; other scorers see the first's. */
record SharedOption(List<Engine> engines, List<Option> options) implements Option {
    /**
     * For each scorer, the options as it sees them: a shared option is replaced by that engine's own, or else the
     * first.
     */
    static Function<Scorer, List<Option>> views(List<Option> all) {
        if (all.stream().noneMatch(SharedOption.class::isInstance)) {
            return scorer -> all;
        }
        return scorer -> {
            List<Option> seen = new ArrayList<>(all);
            seen.replaceAll(option -> option instanceof SharedOption shared ? shared.optionOf(scorer) : option);
            return seen;
        };
    }

    @Override
    public int[] positions() {
        return options.get(0).positions();
    }

    @Override
    public List<String> words() {
        return options.get(0).words();
    }

    @Override
    public List<Link> links() {
        return options.get(0).links();
    }

    @Override
    public String note() {
        return options.stream()
                .map(Option::note)
                .filter(note -> !note.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private Option optionOf(Scorer scorer) {
        return options.get(Math.max(0, engines.indexOf(scorer)));
    }
}

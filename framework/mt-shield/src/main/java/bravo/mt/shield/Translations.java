package bravo.mt.shield;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Translation;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins the translations of a line's sentences, and reads their word links. */
final class Translations {
    private Translations() {}

    /** One translation with the inputs, parts and scores of several, and with a given text. */
    static Translation joined(List<Translation> translations, String text) {
        double score = 0;
        Map<String, Double> features = new LinkedHashMap<>();
        List<String> input = new ArrayList<>();
        List<Translation.Part> parts = new ArrayList<>();
        List<Translation.Factor> closing = new ArrayList<>();
        for (Translation translation : translations) {
            score += translation.score();
            translation.features().forEach((name, value) -> features.merge(name, value, Double::sum));
            translation.parts().forEach(part -> parts.add(shifted(part, input.size())));
            input.addAll(translation.input());
            closing.addAll(translation.closing());
        }
        return new Translation(text, score, features, input, parts, closing);
    }

    /** The links that the search chose. A translation of one part, such as a whole match, is left to the aligner. */
    static WordLinker linker(Translation translation, WordLinker aligner) {
        return translation.parts().size() == 1 ? aligner : (source, target) -> links(translation, source, target);
    }

    private static List<SpanLink> links(Translation translation, String source, String target) {
        List<Span> sources = Span.ofWords(source, translation.input());
        List<Span> targets = Span.ofWords(target, translation.words());
        List<SpanLink> pairs = new ArrayList<>();
        int written = 0;
        for (Translation.Part part : translation.parts()) {
            for (Link link : part.links()) {
                pairs.add(new SpanLink(
                        sources.get(part.positions().get(link.source())), targets.get(written + link.target())));
            }
            written += part.words().size();
        }
        pairs.removeIf(pair -> pair.source().length() == 0 || pair.target().length() == 0);
        return pairs;
    }

    private static Translation.Part shifted(Translation.Part part, int by) {
        return new Translation.Part(
                part.engine(),
                part.positions().stream().map(position -> position + by).toList(),
                part.words(),
                part.links(),
                part.score(),
                part.note(),
                part.factors(),
                part.alternatives());
    }
}

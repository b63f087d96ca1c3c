package bravo.mt.shield;

import bravo.mt.shield.protect.IcuArgument;
import bravo.mt.shield.span.Span;
import java.util.ArrayList;
import java.util.List;

/** A sentence or a branch of an ICU message, with its translation. No tag moves out of it. */
public record SentencePart(Span span, TargetSentence target) {
    /**
     * This sentence cut at its ICU skeleton, if the translation has the same skeleton and each literal in the same
     * branch. Otherwise it stays whole.
     */
    public List<SentencePart> branches(TaggedText passage) {
        String source = span.in(passage.text());
        List<Span> from = IcuArgument.texts(source);
        List<Span> to = IcuArgument.texts(target.text());
        if (from.size() == 1 || !skeleton(source, from).equals(skeleton(target.text(), to))) {
            return List.of(this);
        }
        List<SentencePart> parts = new ArrayList<>();
        long literals = 0;
        for (int index = 0; index < from.size(); index++) {
            Span words = IcuMessage.trimmed(from.get(index), source).shifted(span.from());
            String translation = to.get(index).in(target.text()).strip();
            literals += passage.marked(words).stream()
                    .filter(each -> translation.contains(each.in(passage.text())))
                    .count();
            if ((words.length() == 0) != translation.isEmpty()) {
                return List.of(this);
            }
            parts.add(new SentencePart(words, TargetSentence.of(translation)));
        }
        return literals == passage.marked(span).size() ? parts : List.of(this);
    }

    private static List<String> skeleton(String message, List<Span> texts) {
        List<String> skeleton = new ArrayList<>();
        for (int index = 1; index < texts.size(); index++) {
            skeleton.add(message.substring(
                    texts.get(index - 1).to(), texts.get(index).from()));
        }
        return skeleton;
    }
}

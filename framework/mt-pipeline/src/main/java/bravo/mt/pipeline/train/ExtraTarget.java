package bravo.mt.pipeline.train;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.pipeline.plan.VocabularyLimits;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Target-language text without a translation, which only the language model learns from. */
public record ExtraTarget(List<InputFile> files, VocabularyLimits limits) {
    /** A text followed by the files' lines that are not blank. They add words unless the vocabulary is limited. */
    public Text after(Text target, Tokenizer tokenizer, Job job) throws IOException {
        if (files.isEmpty()) {
            return target;
        }
        // The words go into a copy, since the aligner shares the target's vocabulary.
        Vocabulary vocabulary = new Vocabulary();
        for (int id = 1; id < target.vocabulary().size(); id++) {
            vocabulary.add(target.vocabulary().word(id));
        }
        Text.Builder all = new Text.Builder(vocabulary);
        for (int sentence = 0; sentence < target.size(); sentence++) {
            all.add(target.sentence(sentence));
        }
        for (InputFile file : files) {
            try (Stream<String> lines = file.lines()) {
                lines.map(tokenizer::tokenize).filter(words -> !words.isEmpty()).forEachOrdered(all::add);
            }
        }
        Text text = all.build();
        note(text.size() - target.size(), job);
        return limits.target() == 0 ? text : text.in(target.vocabulary());
    }

    public static void note(long sentences, Job job) {
        job.note(String.format(Locale.ROOT, "language model: %,d extra sentences", sentences));
    }
}

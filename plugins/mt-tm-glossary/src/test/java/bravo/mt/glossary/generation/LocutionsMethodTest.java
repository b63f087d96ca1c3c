package bravo.mt.glossary.generation;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocutionsMethodTest {
    private static final Corpus CORPUS = corpus();

    /** Word fN is eN. Among such words stand a locution with a gap, one of three words, and one in the target. */
    private static Corpus corpus() {
        Random random = new Random(1);
        String[] sources = new String[600];
        String[] targets = new String[sources.length];
        for (int pair = 0; pair < sources.length; pair++) {
            List<String> words = random.ints(0, 40)
                    .distinct()
                    .limit(5)
                    .mapToObj(word -> "#" + word)
                    .toList();
            String frame = words.get(0) + " " + words.get(1) + " %s" + words.get(2) + " %s" + words.get(3) + " "
                    + words.get(4);
            String[] slots =
                    switch (pair % 12) {
                        case 0 -> new String[] {"ne ", "pas ", "", "not "};
                        case 1 -> new String[] {"pomme de terre ", "", "potato ", ""};
                        case 2 -> new String[] {"ceinture ", "", "seat belt ", ""};
                        default -> new String[] {"", "", "", ""};
                    };
            sources[pair] = frame.replace('#', 'f').formatted(slots[0], slots[1]);
            targets[pair] = frame.replace('#', 'e').formatted(slots[2], slots[3]);
        }
        return new Corpus(Text.of(sources), Text.of(targets));
    }

    private static List<GlossaryEntry> extract(GlossaryMethod method, Corpus corpus, Job job) {
        return method.extract(
                corpus,
                () -> {
                    throw new AssertionError("the paper's methods need no aligner");
                },
                job);
    }

    private static List<String> likely(List<GlossaryEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.probability() > 0.5)
                .map(entry -> entry.source() + " = " + entry.target())
                .toList();
    }

    @Test
    void locutionsOfBothLanguagesComeFirstWithAnyNumberOfThreads() {
        List<GlossaryEntry> entries = extract(new LocutionsMethod(), CORPUS, Job.silent(1));
        assertThat(likely(entries).subList(0, 3))
                .containsExactlyInAnyOrder("ne ... pas = not", "pomme de terre = potato", "ceinture = seat belt");
        assertThat(likely(entries)).contains("f7 = e7");
        assertThat(extract(new LocutionsMethod(), CORPUS, Job.silent(3))).isEqualTo(entries);
    }

    @Test
    void generationFindsEveryWordsTranslation() {
        assertThat(likely(extract(new GenerationMethod(), CORPUS, Job.silent(2))))
                .containsAll(IntStream.range(0, 40)
                        .mapToObj(word -> "f" + word + " = e" + word)
                        .toList());
    }

    @Test
    void aCorpusTooSmallForLocutionsGivesSingleWordsAndSaysWhy() {
        List<String> notes = new ArrayList<>();
        Job job = new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void note(String message) {
                notes.add(message);
            }
        };
        Corpus corpus = new Corpus(
                Text.of("", "la maison", "la fleur", "une maison", "une fleur"),
                Text.of("stray", "the house", "the flower", "a house", "a flower"));
        List<GlossaryEntry> entries = extract(new LocutionsMethod(), corpus, job);
        assertThat(likely(entries)).contains("maison = house", "fleur = flower");
        assertThat(entries)
                .allMatch(entry -> corpus.source()
                        .words(entry.example())
                        .containsAll(entry.source().words()));
        assertThat(notes)
                .anyMatch(note -> note.startsWith("left out 1 of 5"))
                .anyMatch(note -> note.contains("more text"));
    }

    @Test
    void aCorpusWithNoUsablePairGivesNothing() {
        Corpus corpus = new Corpus(Text.of("", "mot ".repeat(70).trim()), Text.of("word", "word"));
        assertThat(extract(new LocutionsMethod(), corpus, Job.silent(1))).isEmpty();
        assertThat(extract(new GenerationMethod(), corpus, Job.silent(1))).isEmpty();
    }
}

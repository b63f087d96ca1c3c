package bravo.mt.glossary.engine;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.search.Option;
import bravo.mt.glossary.guide.GuideWordForest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GlossaryEngineTest {
    @Test
    void everyPartitionIsProposedAndAnUnknownWordIsCopied() {
        assertThat(proposals("Ne dort pas Zoé", "ne ... pas=not", "ne pas=never", "pas=step", "dort=sleeps", "ne="))
                .containsExactlyInAnyOrder("[0] ", "[0, 2] not", "[1] sleeps", "[2] step", "[3] Zoé");
    }

    @Test
    void aGapHoldsUpToFourWords() {
        assertThat(proposals("ne pas", "ne ... pas=not")).contains("[0, 1] not");
        assertThat(proposals("ne a b c d pas", "ne ... pas=not")).contains("[0, 5] not");
        assertThat(proposals("ne a b c d e pas", "ne ... pas=not")).noneMatch(each -> each.contains("not"));
    }

    @Test
    void aGapInATranslationTakesANeighbour() {
        assertThat(proposals("not know it", "not=ne ... pas", "know=sait", "it=le"))
                .containsExactlyInAnyOrder("[0] ne pas", "[0, 1] ne sait pas", "[1] sait", "[2] le");
    }

    @Test
    void aNumberIsNeitherChangedNorDropped() {
        assertThat(proposals("12", "12=13", "12=")).containsExactly("[0] 12");
    }

    @Test
    void anotherEnginesOptionGetsNoScore() {
        record Foreign(int[] positions, List<String> words) implements Option {}
        List<Double> values = new ArrayList<>();
        new GlossaryScoring(List.of(new Foreign(new int[] {0}, List.of("dog"))))
                .alone(0, (feature, value) -> values.add(value));

        assertThat(values).isEmpty();
    }

    @Test
    void aLocutionIsUsedOnlyWhereItsEntryTakesAllThatItsWordsProduce() {
        LocutionAligner aligner = new LocutionAligner(entries("pomme de terre=potato"));
        List<String> source = List.of("pomme", "de", "terre");
        List<Link> apart = List.of(new Link(0, 0), new Link(2, 1));

        assertThat(aligner.uses(source, List.of("potato"), LinkProbabilities.certain(3, 1, apart.subList(0, 1))))
                .contains(new LocutionAligner.Use(locution("pomme de terre"), 0, 2, locution("potato")));
        assertThat(aligner.uses(source, List.of("potato", "soil"), LinkProbabilities.certain(3, 2, apart)))
                .contains(new LocutionAligner.Use(locution("pomme de terre"), 0, 2, null))
                .contains(new LocutionAligner.Use(locution("terre"), 2, 2, locution("soil")));
    }

    private static List<String> proposals(String input, String... entries) {
        return new GlossaryEngine(new EntryUseCounts(entries(entries)).sourceEntries(10), GuideWordForest.empty(), 10)
                .propose(List.of(input.split(" "))).stream()
                        .map(option -> Arrays.toString(option.positions()) + " " + String.join(" ", option.words()))
                        .toList();
    }

    private static List<GlossaryEntry> entries(String... entries) {
        return Stream.of(entries)
                .map(entry -> entry.split("=", -1))
                .map(sides -> new GlossaryEntry(locution(sides[0]), locution(sides[1]), 0.5, 1, 0))
                .toList();
    }

    private static Locution locution(String text) {
        return new Locution(Stream.of(text.split(" \\.\\.\\. "))
                .filter(run -> !run.isEmpty())
                .map(run -> List.of(run.split(" ")))
                .toList());
    }
}

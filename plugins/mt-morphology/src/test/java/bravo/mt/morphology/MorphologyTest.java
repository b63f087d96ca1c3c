package bravo.mt.morphology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.forms.Relative;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MorphologyTest {
    private static final String FRENCH = "chien=dog chiens=dogs chat=cat chats=cats livre=book livres=books"
            + " table=table tables=tables voiture=car autos=cars arbre=tree arbre=tree arbre=tree arbres=trees"
            + " carte=map Marie=Marie va=go va=go vais=go vais=go vont=go vont=go marche=go marche=go"
            + " veut=wants veut=wants école=school";
    private static final String GERMAN = "Ball=ball Strand=beach Haus=house Hund=dog Arbeit=work Wasser=water"
            + " Mann=man Zimmer=room Wasserball=ball Haushund=dog Strandhaus=house Hans=Hans";

    @TempDir
    Path folder;

    @Test
    void anUnseenFormBorrowsWithTheEndingThatOthersTake() throws IOException {
        Loan loan = loans(learned(FRENCH), "les voitures").get(0);
        assertThat(loan.words()).containsExactly("cars");
        assertThat(loan.need()).isEqualTo(Loan.Need.UNSEEN);
        assertThat(loan.origin()).isEqualTo("voiture = car, by analogy cars");
    }

    @Test
    void analogyMakesNoWordThatTheTargetTextLacks() throws IOException {
        assertThat(loans(learned(FRENCH), "les cartes")).extracting(Loan::words).containsExactly(List.of("map"));
    }

    @Test
    void aRareWordBorrowsAndACommonOneDoesNot() throws IOException {
        Morphology morphology = learned(FRENCH);
        assertThat(loans(morphology, "les arbres")).extracting(Loan::need).containsOnly(Loan.Need.RARE);
        assertThat(loans(morphology, "un arbre")).isEmpty();
    }

    @Test
    void irregularFormsAreRelatedButNotSynonymsOrMereLookalikes() throws IOException {
        assertThat(learned(FRENCH).relatives("va"))
                .extracting(Relative::word)
                .containsExactlyInAnyOrder("vais", "vont");
    }

    @Test
    void accentsDoNotHideARelative() throws IOException {
        assertThat(learned(FRENCH).relatives("ecoles"))
                .extracting(Relative::word)
                .containsExactly("école");
    }

    @Test
    void namesAndCodesNeitherBorrowNorLend() throws IOException {
        Morphology morphology = learned(FRENCH);
        for (String input : List.of("voici Cartes", "les maries", "les chiens2", "les " + "chien".repeat(1000))) {
            assertThat(loans(morphology, input)).as(input).isEmpty();
        }
        assertThat(morphology.loans(List.of("cartes", "Dupont"), 0)).isEmpty();
        assertThat(morphology.loans(List.of("cartes", "bleues"), 0)).isNotEmpty();
    }

    @Test
    void aFirstWordIsANameBeforeAWordThatFollowsNames() throws IOException {
        Morphology morphology = learned(FRENCH + " Marie_dort=Marie_sleeps");
        assertThat(morphology.loans(List.of("cartes", "dort"), 0)).isEmpty();
        assertThat(morphology.loans(List.of("les", "cartes", "dort"), 1)).isNotEmpty();
    }

    @Test
    void aCompoundIsSplitAtItsLinkingLettersUnlessItIsASurname() throws IOException {
        Morphology morphology = learned(GERMAN);
        assertThat(loans(morphology, "ein Arbeitshund").get(0).words()).containsExactly("work", "dog");
        assertThat(loans(morphology, "ein Strandwasserhund").get(0).words()).containsExactly("beach", "water", "dog");
        assertThat(loans(morphology, "ein Zimmermann")).isNotEmpty();
        assertThat(loans(morphology, "Hans Zimmermann")).isEmpty();
    }

    @Test
    void aLanguageWithoutCompoundsIsSplitOnlyAtHyphens() throws IOException {
        Morphology morphology = learned(FRENCH);
        assertThat(loans(morphology, "un chatlivre")).extracting(Loan::need).doesNotContain(Loan.Need.COMPOUND);
        assertThat(loans(morphology, "un chat-livre")).extracting(Loan::words).contains(List.of("cat", "book"));
    }

    @Test
    void snowballRelatesTheFormsOfOneStem() throws IOException {
        Morphology morphology = train(new SnowballMorphology(), "fr", "chanter=sing chantait=sang chat=cat", 1);
        assertThat(morphology.relatives("chanterons"))
                .extracting(Relative::word)
                .containsExactly("chanter", "chantait");
    }

    @Test
    void snowballRefusesALanguageThatItLacks() {
        assertThatThrownBy(() -> train(new SnowballMorphology(), "sw", FRENCH, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'learned'");
    }

    @Test
    void aCorpusWithoutWordsLendsNothing() throws IOException {
        assertThat(loans(learned("1=1"), "les chiens")).isEmpty();
    }

    @Test
    void theBytesAreTheSameOnAnyNumberOfThreads() throws IOException {
        learned(FRENCH);
        byte[] alone = Files.readAllBytes(folder.resolve("forms.bin"));
        train(new LearnedMorphology(), "fr", FRENCH, 3);
        assertThat(folder.resolve("forms.bin")).hasBinaryContent(alone);
    }

    @Test
    void shardsGiveTheSameBytesThoughOnlyAWordsFirstSightingsCount() throws IOException {
        String pairs = "chien=dog Chien=hound carte=map chat=cat ".repeat(600)
                + "chien=cur carte=card Marie_dort=Marie_sleeps ".repeat(700)
                + FRENCH;
        learned(pairs);
        Path spread = Files.createDirectory(folder.resolve("spread"));
        ShardedCorpus corpus = ShardedCorpus.of(corpus(pairs), Text.of(), FirstWords::new, 2);
        assertThat(corpus.shards().count()).isEqualTo(3);
        new LearnedMorphology().train(corpus, spread, Job.silent(1));
        assertThat(spread.resolve("forms.bin")).hasSameBinaryContentAs(folder.resolve("forms.bin"));
    }

    @Test
    void aPairIsNotAlignedOnceAllItsWordsAreKnownWellEnough() throws IOException {
        FirstWords aligner = new FirstWords();
        String pairs = "chien=dog ".repeat(2000) + "chien_!=hound_! ".repeat(500) + "chat_chien=cat_dog";
        new LearnedMorphology().train("fr", corpus(pairs), aligner, folder, Job.silent(1));
        assertThat(aligner.asked()).containsExactly(List.of("chien"), List.of("chat", "chien"));
    }

    /** What the last word borrows. */
    private static List<Loan> loans(Morphology morphology, String input) {
        List<String> words = List.of(input.split(" ", -1));
        return morphology.loans(words, words.size() - 1);
    }

    private Morphology learned(String pairs) throws IOException {
        return train(new LearnedMorphology(), "xx", pairs, 1);
    }

    private Morphology train(MorphologyTrainer trainer, String language, String pairs, int threads) throws IOException {
        trainer.train(language, corpus(pairs), new FirstWords(), folder, Job.silent(threads));
        return trainer.load(language, folder);
    }

    private static Corpus corpus(String pairs) {
        return new Corpus(text(pairs.replaceAll("=[^ ]+", "")), text(pairs.replaceAll("[^ ]+=", "")));
    }

    /** Spaces part the sentences, and underscores their words. */
    private static Text text(String sentences) {
        return Text.of(WhitespaceWords.of(sentences).stream()
                .map(each -> each.replace('_', ' '))
                .toArray(String[]::new));
    }

    private record FirstWords(Set<List<String>> asked) implements AlignmentModel {
        FirstWords() {
            this(Collections.synchronizedSet(new LinkedHashSet<>()));
        }

        @Override
        public List<Link> align(List<String> source, List<String> target) {
            asked.add(source);
            return List.of(new Link(0, 0));
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {
            throw new UnsupportedOperationException();
        }
    }
}

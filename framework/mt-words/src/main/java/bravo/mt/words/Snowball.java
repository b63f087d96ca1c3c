package bravo.mt.words;

import org.jspecify.annotations.Nullable;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.danishStemmer;
import org.tartarus.snowball.ext.dutchStemmer;
import org.tartarus.snowball.ext.englishStemmer;
import org.tartarus.snowball.ext.finnishStemmer;
import org.tartarus.snowball.ext.frenchStemmer;
import org.tartarus.snowball.ext.germanStemmer;
import org.tartarus.snowball.ext.hungarianStemmer;
import org.tartarus.snowball.ext.italianStemmer;
import org.tartarus.snowball.ext.norwegianStemmer;
import org.tartarus.snowball.ext.portugueseStemmer;
import org.tartarus.snowball.ext.romanianStemmer;
import org.tartarus.snowball.ext.russianStemmer;
import org.tartarus.snowball.ext.spanishStemmer;
import org.tartarus.snowball.ext.swedishStemmer;
import org.tartarus.snowball.ext.turkishStemmer;

/** Snowball's stemmers by language code. A stemmer holds the word that it works on, so each word gets a new one. */
final class Snowball {
    private Snowball() {}

    static boolean has(String language) {
        return stemmer(language) != null;
    }

    static String stem(String language, String word) {
        SnowballStemmer stemmer = stemmer(language);
        if (stemmer == null) {
            return word;
        }
        stemmer.setCurrent(word);
        stemmer.stem();
        return stemmer.getCurrent();
    }

    private static @Nullable SnowballStemmer stemmer(String language) {
        return switch (language) {
            case "da" -> new danishStemmer();
            case "de" -> new germanStemmer();
            case "en" -> new englishStemmer();
            case "es" -> new spanishStemmer();
            case "fi" -> new finnishStemmer();
            case "fr" -> new frenchStemmer();
            case "hu" -> new hungarianStemmer();
            case "it" -> new italianStemmer();
            case "nb", "no" -> new norwegianStemmer();
            case "nl" -> new dutchStemmer();
            case "pt" -> new portugueseStemmer();
            case "ro" -> new romanianStemmer();
            case "ru" -> new russianStemmer();
            case "sv" -> new swedishStemmer();
            case "tr" -> new turkishStemmer();
            default -> null;
        };
    }
}

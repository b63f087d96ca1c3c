package bravo.mt.server.api;

import bravo.mt.translator.model.LanguageDetector;
import bravo.mt.translator.model.LanguageDetector.Guess;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The languages of a server, as LibreTranslate's clients ask about them. */
final class ServedLanguages {
    static final String AUTO = "auto";

    private final ServedModels models;
    private @Nullable LanguageDetector detector;

    /** How often the models had been replaced when the detector learned from them. */
    private int learnedAt;

    /** The model for a text, and the guess that chose it if the client left that to us. */
    record Choice(ServedModel served, @Nullable Guess guess) {}

    ServedLanguages(ServedModels models) {
        this.models = models;
    }

    /** Every language with its targets. Clients look a target up in this list too, so one with none is in it. */
    List<Map<String, Object>> list() {
        Map<String, List<String>> targets = new LinkedHashMap<>();
        for (ServedModel each : models.all()) {
            targets.computeIfAbsent(each.languages().source(), code -> new ArrayList<>())
                    .add(each.languages().target());
            targets.putIfAbsent(each.languages().target(), new ArrayList<>());
        }
        List<Map<String, Object>> list = new ArrayList<>();
        targets.forEach((code, codes) -> {
            Map<String, Object> language = describe(code);
            language.put("targets", codes);
            list.add(language);
        });
        return list;
    }

    static Map<String, Object> describe(String code) {
        String name = Locale.forLanguageTag(code.replace('_', '-')).getDisplayName(Locale.ENGLISH);
        Map<String, Object> language = new LinkedHashMap<>();
        language.put("code", code);
        language.put("name", name.isEmpty() ? code : name);
        return language;
    }

    /** The likeliest language of a text, and any others that it may be in. */
    List<Guess> detect(String text) {
        List<Guess> guesses = detector().detect(text);
        return guesses.stream()
                .filter(guess -> guess.equals(guesses.get(0)) || guess.confidence() > 0)
                .toList();
    }

    /** For the source {@code auto}, the likeliest of the languages that can be translated into the target. */
    Choice choose(String source, String target, String text) {
        if (!source.equalsIgnoreCase(AUTO)) {
            return new Choice(models.find(source, target), null);
        }
        List<ServedModel> candidates = models.matching(null, target);
        return detector().detect(text).stream()
                .flatMap(guess -> candidates.stream()
                        .filter(each -> each.languages().source().equals(guess.language()))
                        .map(each -> new Choice(
                                models.find(guess.language(), each.languages().target()), guess)))
                .findFirst()
                .orElseThrow();
    }

    private synchronized LanguageDetector detector() {
        if (detector == null || learnedAt != models.replacements()) {
            int replacements = models.replacements();
            models.requireLoaded();
            LanguageDetector learner = new LanguageDetector();
            models.all()
                    .forEach(each -> learner.learn(
                            each.languages(), each.model().memory().store()));
            detector = learner;
            learnedAt = replacements;
        }
        return detector;
    }
}

package bravo.mt.server.api;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.server.RequestFields;
import bravo.mt.translator.check.TranslationChecks;
import bravo.mt.translator.complete.Completions;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.document.DocumentTranslator;
import bravo.mt.translator.model.Model;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A loaded model, with its languages, the folder that it came from, and the searches that its clients share.
 *
 * @param forVisitors the same without the added pairs, and with searches of its own; null if this is that model
 */
public record ServedModel(
        Model model,
        LanguagePair languages,
        Path folder,
        DocumentFormats formats,
        Completions completions,
        TranslationChecks checks,
        @Nullable ServedModel forVisitors) {
    ServedModel(Model model, LanguagePair languages, Path folder, DocumentFormats formats) {
        this(
                model,
                languages,
                folder,
                formats,
                new ServedModel(model.withoutAddedPairs(), languages, folder, formats, null));
    }

    private ServedModel(
            Model model,
            LanguagePair languages,
            Path folder,
            DocumentFormats formats,
            @Nullable ServedModel forVisitors) {
        this(model, languages, folder, formats, new Completions(model), TranslationChecks.of(model), forVisitors);
    }

    /** The model as the sender of a request may use it. */
    ServedModel forCaller(RequestFields fields) {
        return forVisitors == null || fields.maySeeMemory() ? this : forVisitors;
    }

    public DocumentTranslator documents() {
        return new DocumentTranslator(model, languages, formats);
    }

    /** The pair as messages spell it. */
    public String name() {
        return languages.source() + " to " + languages.target();
    }
}

package bravo.mt.documents.po;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.api.document.Passage;
import bravo.mt.api.document.PassageTranslation;
import bravo.mt.api.document.TextEdits;
import bravo.mt.io.DeclaredText;
import bravo.mt.io.po.PluralForms;
import bravo.mt.io.po.PoMessage;
import bravo.mt.io.po.PoParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A gettext catalog to translate. Only translations, fuzzy flags and what the header lacks are written. */
final class PoDocument implements ParsedDocument {
    private static final PoMessage NO_HEADER = new PoMessage(false, List.of(""), List.of(""), false, 0);
    private static final Pattern NOT_IN_WORD = Pattern.compile("[^\\p{L}\\p{M}_&]+");

    private final PoText text;
    private final String language;
    private final PoMessage header;
    private final PoParser.@Nullable Extent headerExtent;
    private final PluralForms plurals;
    private final List<PoEntry> entries = new ArrayList<>();

    PoDocument(InputFile file, String language) throws IOException {
        this.language = language;
        text = new PoText(DeclaredText.readAll(file, PoMessage.CHARSET));
        Map<PoParser.Extent, PoMessage> messages = new LinkedHashMap<>();
        try (PoParser parser = new PoParser(file)) {
            for (Optional<PoMessage> message = parser.next(); message.isPresent(); message = parser.next()) {
                messages.put(parser.extent(), message.get());
            }
        }
        Optional<Map.Entry<PoParser.Extent, PoMessage>> first = messages.entrySet().stream()
                .filter(each -> each.getValue().isHeader())
                .findFirst();
        header = first.map(Map.Entry::getValue).orElse(NO_HEADER);
        headerExtent = first.map(Map.Entry::getKey).orElse(null);
        plurals = PluralForms.of(header.field("Plural-Forms"), language);
        Predicate<String> isWord = wordsOf(messages.values())::contains;
        PluralForms ofDomain = plurals;
        for (Map.Entry<PoParser.Extent, PoMessage> each : messages.entrySet()) {
            PoMessage message = each.getValue();
            if (message.isHeader()) {
                ofDomain = PluralForms.of(message.field("Plural-Forms"), language);
            } else {
                entries.add(new PoEntry(text, message, each.getKey(), ofDomain, language, isWord));
            }
        }
    }

    /** The words of the originals in lower case, by which a word with an accelerator differs from an identifier. */
    private static Set<String> wordsOf(Collection<PoMessage> messages) {
        return messages.stream()
                .flatMap(
                        message -> NOT_IN_WORD.splitAsStream(message.originals().get(0)))
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Passage> passages() {
        return entries.stream().flatMap(PoEntry::passages).toList();
    }

    @Override
    public LanguagePair declaredLanguages() {
        return LanguagePair.of(
                null, header.languages().isEmpty() ? null : header.languages().get(1));
    }

    @Override
    public byte[] write(Function<Passage, PassageTranslation> translated) {
        TextEdits edits = text.edits();
        entries.forEach(entry -> entry.write(translated, edits));
        String body = edits.apply();
        Charset charset = declaredCharset()
                .filter(each -> each.newEncoder().canEncode(body))
                .orElse(UTF_8);
        String fields = fields(charset);
        if (headerExtent == null) {
            return (text.header(fields) + body).getBytes(charset);
        }
        if (!fields.equals(header.translations().get(0))) {
            text.setTranslations(headerExtent, List.of(fields), false, edits);
        }
        return edits.apply().getBytes(charset);
    }

    /** The header's charset, if gettext can use it: it must write ASCII as ASCII. */
    private Optional<Charset> declaredCharset() {
        Matcher name = PoMessage.CHARSET.matcher(header.translations().get(0));
        try {
            return Optional.ofNullable(name.find() ? Charset.forName(name.group(1)) : null)
                    .filter(charset ->
                            charset.canEncode() && Arrays.equals("a".getBytes(charset), "a".getBytes(UTF_8)));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private String fields(Charset charset) {
        String fields = header.translations().get(0);
        if (header.field("Language").isEmpty()) {
            fields = with(fields, "Language", language.replace('-', '_'));
        }
        if (!declaredCharset().equals(Optional.of(charset))) {
            fields = with(fields, "Content-Type", "text/plain; charset=" + charset.name());
        }
        if (!plurals.field().equals(header.field("Plural-Forms"))
                && (fields.contains("Plural-Forms:") || entries.stream().anyMatch(PoEntry::isPlural))) {
            fields = with(fields, "Plural-Forms", plurals.field());
        }
        return fields;
    }

    private static String with(String fields, String name, String value) {
        Matcher old = Pattern.compile("(?m)^" + name + ":.*").matcher(fields);
        String field = name + ": " + value;
        return old.find()
                ? old.replaceFirst(Matcher.quoteReplacement(field))
                : fields + (fields.isEmpty() || fields.endsWith("\n") ? "" : "\n") + field + "\n";
    }
}

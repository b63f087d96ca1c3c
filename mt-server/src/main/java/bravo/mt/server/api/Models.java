package bravo.mt.server.api;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The models of a server, one for each pair of languages, in the order given. */
public record Models(List<ServedModel> all) {
    public Models {
        all = List.copyOf(all);
        Map<LanguagePair, ServedModel> seen = new HashMap<>();
        for (ServedModel each : all) {
            ServedModel other = seen.put(each.languages(), each);
            if (other != null) {
                throw new BadInputException(other.folder() + " and " + each.folder() + " both translate " + each.name()
                        + "; serve one of them on another port");
            }
        }
    }

    /** The one model for some languages. A language that is null may be any. */
    public ServedModel find(@Nullable String source, @Nullable String target) {
        List<ServedModel> found = matching(source, target);
        if (found.size() > 1) {
            throw new BadInputException("name the source and target languages; this server translates " + names());
        }
        return found.get(0);
    }

    /** The models for some languages: at least one. */
    List<ServedModel> matching(@Nullable String source, @Nullable String target) {
        List<ServedModel> found = narrow(narrow(all, target, LanguagePair::target), source, LanguagePair::source);
        if (found.isEmpty()) {
            String asked = (source == null ? "" : " from " + source) + (target == null ? "" : " to " + target);
            throw new BadInputException("translation" + asked + " is not supported; this server translates " + names());
        }
        return found;
    }

    /** The pairs of languages, in words. */
    public String names() {
        return all.stream().map(ServedModel::name).collect(Collectors.joining(", "));
    }

    /** Those with the very code or, if there are none, with the same language in any region. */
    private static List<ServedModel> narrow(
            List<ServedModel> models, @Nullable String code, Function<LanguagePair, String> side) {
        if (code == null) {
            return models;
        }
        List<ServedModel> exact = models.stream()
                .filter(each -> side.apply(each.languages()).equalsIgnoreCase(code))
                .toList();
        return !exact.isEmpty()
                ? exact
                : models.stream()
                        .filter(each -> language(side.apply(each.languages())).equalsIgnoreCase(language(code)))
                        .toList();
    }

    private static String language(String code) {
        return code.split("[-_]", 2)[0];
    }
}

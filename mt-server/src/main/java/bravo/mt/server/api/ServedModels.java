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
public final class ServedModels {
    private final List<ReloadingModel> models;

    public ServedModels(List<ReloadingModel> models) {
        this.models = List.copyOf(models);
        Map<LanguagePair, ServedModel> seen = new HashMap<>();
        for (ServedModel each : all()) {
            ServedModel other = seen.put(each.languages(), each);
            if (other != null) {
                throw new BadInputException(other.folder() + " and " + each.folder() + " both translate " + each.name()
                        + "; serve one of them on another port");
            }
        }
    }

    /** The models as they were last loaded, for their languages. */
    public List<ServedModel> all() {
        return models.stream().map(ReloadingModel::last).toList();
    }

    /** The one model for some languages, with its added pairs. A language that is null may be any. */
    public ServedModel find(@Nullable String source, @Nullable String target) {
        List<ServedModel> found = matching(source, target);
        if (found.size() > 1) {
            throw new BadInputException("name the source and target languages; this server translates " + names());
        }
        LanguagePair languages = found.get(0).languages();
        return models.stream()
                .filter(each -> each.last().languages().equals(languages))
                .findFirst()
                .orElseThrow()
                .current();
    }

    /** Refuses with 503 if any model was replaced and is not loaded yet. */
    void requireLoaded() {
        models.forEach(ReloadingModel::current);
    }

    void check() {
        models.forEach(ReloadingModel::check);
    }

    void checkFiles() {
        models.forEach(ReloadingModel::checkFiles);
    }

    void poll() {
        models.forEach(ReloadingModel::poll);
    }

    /** How often any model was found replaced. */
    int replacements() {
        return models.stream().mapToInt(ReloadingModel::replacements).sum();
    }

    /** The models for some languages: at least one. */
    List<ServedModel> matching(@Nullable String source, @Nullable String target) {
        List<ServedModel> found = narrow(narrow(all(), target, LanguagePair::target), source, LanguagePair::source);
        if (found.isEmpty()) {
            String asked = (source == null ? "" : " from " + source) + (target == null ? "" : " to " + target);
            throw new BadInputException("translation" + asked + " is not supported; this server translates " + names());
        }
        return found;
    }

    /** The pairs of languages, in words. */
    public String names() {
        return all().stream().map(ServedModel::name).collect(Collectors.joining(", "));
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

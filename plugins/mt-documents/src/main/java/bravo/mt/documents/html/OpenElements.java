package bravo.mt.documents.html;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.html.HtmlToken.Kind;
import bravo.mt.io.LanguageCodes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** The elements that are open at a place in an HTML file, which decide whether its text is translated. */
final class OpenElements {
    private static final int MAX_DEPTH = 500;
    private static final Set<String> UNTRANSLATED = HtmlToken.names("code kbd math pre samp svg tt var");
    private static final Element ROOT = new Element("", true, true, false);

    /** From the section "Optional tags" of the HTML standard. */
    private static final List<ImpliedEnd> IMPLIED_ENDS = List.of(
            ImpliedEnd.of(
                    "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption "
                            + "figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li main menu nav ol p pre search "
                            + "section summary table ul",
                    "p",
                    "button caption object table td template th"),
            ImpliedEnd.of("li", "li", "menu ol table template ul"),
            ImpliedEnd.of("dd dt", "dd dt", "dl table template"),
            ImpliedEnd.of("td th", "caption colgroup td th", "table template"),
            ImpliedEnd.of("tr", "caption colgroup td th tr", "table template"),
            ImpliedEnd.of("tbody tfoot thead", "caption colgroup tbody td tfoot th thead tr", "table template"),
            ImpliedEnd.of("option", "option", "datalist select"),
            ImpliedEnd.of("optgroup", "optgroup option", "select"),
            ImpliedEnd.of("body div h1 main p", "head", "noscript template"));

    private final String html;
    private final String source;
    private final Deque<Element> open = new ArrayDeque<>();
    private String pageLanguage = "";

    /** The start tags that end some elements, unless one of the containers is open inside those. */
    private record ImpliedEnd(Set<String> starts, Set<String> ended, Set<String> containers) {
        static ImpliedEnd of(String starts, String ended, String containers) {
            return new ImpliedEnd(HtmlToken.names(starts), HtmlToken.names(ended), HtmlToken.names(containers));
        }
    }

    private record Element(String name, boolean translationAllowed, boolean inSourceLanguage, boolean inSentence) {
        boolean isTranslated() {
            return translationAllowed && inSourceLanguage;
        }
    }

    OpenElements(String html, String source) {
        this.html = html;
        this.source = source;
    }

    /** Whether text is translated here. */
    boolean isTranslated() {
        return innermost().isTranslated();
    }

    /** Whether an element that starts here is translated. */
    boolean translates(HtmlToken tag) {
        return element(tag, false).isTranslated();
    }

    /** Whether the innermost element has this name and started inside a sentence. */
    boolean isInSentence(String name) {
        return innermost().name().equals(name) && innermost().inSentence();
    }

    /** Opens or closes the element of a tag. */
    void track(HtmlToken token, boolean inSentence) {
        if (token.kind() == Kind.START) {
            if (isRoot(token) && !token.language(html).isEmpty()) {
                pageLanguage = token.language(html);
            }
            open.push(element(token, inSentence));
            if (open.size() > MAX_DEPTH) {
                open.removeLast();
            }
        } else if (token.kind() == Kind.END) {
            close(Set.of(token.name()), Set.of());
        }
    }

    /** Ends the elements whose end tags may be left out before a start tag. */
    void closeImpliedBy(String name) {
        for (ImpliedEnd rule : IMPLIED_ENDS) {
            boolean more = rule.starts().contains(name);
            while (more) {
                more = close(rule.ended(), rule.containers());
            }
        }
    }

    /** Closes the innermost element with one of some names, if no container is open inside it. */
    private boolean close(Set<String> names, Set<String> containers) {
        int depth = 0;
        for (Element element : open) {
            depth++;
            if (names.contains(element.name())) {
                for (; depth > 0; depth--) {
                    open.pop();
                }
                return true;
            } else if (containers.contains(element.name())) {
                break;
            }
        }
        return false;
    }

    private Element innermost() {
        return open.isEmpty() ? ROOT : open.element();
    }

    private Element element(HtmlToken tag, boolean inSentence) {
        String translate = tag.value("translate", html);
        boolean asked = tag.attributes().containsKey("translate") && translate.matches("(?i)(yes)?");
        boolean allowed = asked
                || (innermost().translationAllowed()
                        && !translate.equalsIgnoreCase("no")
                        && !UNTRANSLATED.contains(tag.name())
                        && !tag.value("class", html).matches("(?s)(.*\\s)?notranslate(\\s.*)?"));
        String language = tag.language(html);
        boolean inSource = language.isEmpty() ? innermost().inSourceLanguage() : isRoot(tag) || isSource(language);
        return new Element(tag.name(), allowed, inSource, inSentence);
    }

    /** The page's own language counts as the source even if it is another, since templates often name a wrong one. */
    private boolean isSource(String language) {
        return source.equals(LanguagePair.UNKNOWN)
                || LanguageCodes.closeness(source, language) > 0
                || language.equalsIgnoreCase(pageLanguage);
    }

    private static boolean isRoot(HtmlToken tag) {
        return tag.name().equals("html") || tag.name().equals("body");
    }
}

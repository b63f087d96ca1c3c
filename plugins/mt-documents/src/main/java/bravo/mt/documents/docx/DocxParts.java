package bravo.mt.documents.docx;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.documents.xml.XmlNode;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds a Word file's parts by the relationships that lead to them or, failing those, by the names that Word uses. */
final class DocxParts {
    private static final String MAIN = "officeDocument";

    /** The types of relationship and their parts' roots, in reading order. Styles have no text, but name a language. */
    private static final List<Map.Entry<String, String>> ROOTS = List.of(
            Map.entry(MAIN, "document"),
            Map.entry("footnotes", "footnotes"),
            Map.entry("endnotes", "endnotes"),
            Map.entry("header", "hdr"),
            Map.entry("footer", "ftr"),
            Map.entry("styles", "styles"));

    private static final Map<String, String> UNTRANSLATED =
            Map.of("chart", "charts", "diagramData", "SmartArt", "aFChunk", "embedded documents");

    private static final Pattern USUAL_NAME =
            Pattern.compile("word/(?:document|(footnotes|endnotes|header|footer|styles))[0-9]*\\.xml");

    private final DocxArchive archive;
    private final Map<String, XmlNode> roots = new LinkedHashMap<>();

    /** The type of each part, by its name in lower case, since names ignore case. */
    private final Map<String, String> types = new HashMap<>();

    DocxParts(InputFile file, DocxArchive archive) throws IOException {
        this.archive = archive;
        readRelationships("");
        readRelationships(types.keySet().stream()
                .filter(name -> type(name).equals(MAIN))
                .findFirst()
                .orElse("word/document.xml"));
        SortedMap<String, InputFile> files = archive.unpack(
                name -> ROOTS.stream().anyMatch(kind -> kind.getKey().equals(type(name))));
        if (files.keySet().stream().noneMatch(name -> type(name).equals(MAIN))) {
            throw new BadInputException(file + " has no word/document.xml; save it as DOCX from a word processor");
        }
        for (Map.Entry<String, String> kind : ROOTS) {
            for (Map.Entry<String, InputFile> part : files.entrySet()) {
                if (type(part.getKey()).equals(kind.getKey())) {
                    roots.put(part.getKey(), XmlNode.parse(part.getValue(), kind.getValue()));
                }
            }
        }
    }

    /** The root element of each part that is translated, by the part's name and in reading order. */
    Map<String, XmlNode> roots() {
        return roots;
    }

    /** The kinds of part that the file has, whose text a reader sees, and that are not translated. */
    List<String> untranslated() {
        return types.values().stream()
                .map(UNTRANSLATED::get)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
    }

    private String type(String name) {
        Matcher usual = USUAL_NAME.matcher(name);
        return types.getOrDefault(
                name.toLowerCase(Locale.ROOT), usual.matches() ? Objects.requireNonNullElse(usual.group(1), MAIN) : "");
    }

    /** Notes the parts that a part refers to; with the empty name, those that the package itself does. */
    private void readRelationships(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        for (InputFile file : archive.unpack(name::equalsIgnoreCase).values()) {
            for (XmlNode relationship : XmlNode.parse(file, "Relationships").children()) {
                String type = relationship.attribute("Type");
                if (!type.isEmpty() && !relationship.attribute("TargetMode").equals("External")) {
                    types.putIfAbsent(
                            resolve(folder, relationship.attribute("Target")).toLowerCase(Locale.ROOT),
                            type.substring(type.lastIndexOf('/') + 1));
                }
            }
        }
    }

    /** A part's name in the archive, where it is percent-encoded as it is in the relationship. */
    private static String resolve(String folder, String target) {
        String path = target.startsWith("/") ? target : "/" + folder + target;
        try {
            return new URI(null, null, path, null).normalize().getPath().replaceFirst("^/", "");
        } catch (URISyntaxException e) {
            return path.substring(1);
        }
    }
}

package bravo.mt.report.html;

import bravo.mt.config.settings.YamlNode;
import bravo.mt.config.settings.YamlReader;
import bravo.mt.report.drawing.Html;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The settings in which the systems differ, and each one's whole experiment. */
final class SettingsSection {
    private SettingsSection() {}

    static String html(List<ReportedSystem> reportedSystems) {
        List<ReportedSystem> runs = reportedSystems.stream()
                .filter(each -> !each.settings().isEmpty())
                .toList();
        return differences(runs)
                + Html.join(
                        runs,
                        run -> Html.folded(
                                "The whole experiment of " + run.label(),
                                "<pre>" + Html.escape(run.settings()) + "</pre>"));
    }

    private static String differences(List<ReportedSystem> runs) {
        List<Map<String, String>> settings = new ArrayList<>();
        for (ReportedSystem run : runs) {
            Map<String, String> flat = new LinkedHashMap<>();
            flatten("", YamlReader.mapping("the experiment of " + run.name(), run.settings()), flat);
            settings.add(flat);
        }
        List<List<String>> rows = settings.stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .map(key -> Html.row(
                        Html.escape(key.substring(1)),
                        settings.stream().map(each -> Html.escape(each.getOrDefault(key, "–")))))
                .filter(row -> row.stream().skip(1).distinct().count() > 1)
                .toList();
        return rows.isEmpty()
                ? ""
                : Html.figure(
                        "What differs",
                        "",
                        Html.table(Html.row("setting", runs.stream().map(ReportedSystem::label)), rows));
    }

    private static void flatten(String path, YamlNode node, Map<String, String> into) {
        if (node instanceof YamlNode.Mapping mapping) {
            mapping.entries().forEach((key, entry) -> flatten(path + "." + key, entry.value(), into));
        } else if (node instanceof YamlNode.Sequence sequence) {
            for (int item = 0; item < sequence.items().size(); item++) {
                flatten(path + "." + item, sequence.items().get(item), into);
            }
        } else if (node instanceof YamlNode.Scalar scalar) {
            into.put(path, scalar.text());
        }
    }
}

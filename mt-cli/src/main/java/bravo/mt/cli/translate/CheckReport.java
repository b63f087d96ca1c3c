package bravo.mt.cli.translate;

import bravo.mt.api.Job;
import bravo.mt.translator.check.Finding;
import bravo.mt.translator.check.TranslationChecks;
import bravo.mt.translator.document.Document;
import java.util.List;
import java.util.Locale;

/** Prints the findings of {@code --check} on standard error, and counts the sentences that have any. */
final class CheckReport {
    private static final int QUOTED_CHARACTERS = 60;

    private final Job job;
    private long checked;
    private long flagged;

    CheckReport(Job job) {
        this.job = job;
    }

    /** Prints one sentence's findings, each after its place. */
    void add(String place, List<Finding> findings) {
        checked++;
        flagged += findings.isEmpty() ? 0 : 1;
        // A placeholder may hold a line break, and a file may hold codes that a terminal would obey.
        findings.forEach(finding -> job.note((place + ": " + finding.message()).replaceAll("\\p{Cc}+", " ")));
    }

    /** Checks the new translations and the file's own. Sentences are numbered as in the workbench, and quoted. */
    void add(Document document, List<Document.Target> targets, TranslationChecks checks) {
        for (int index = 0; index < targets.size(); index++) {
            String source = document.segments().get(index).source();
            String quoted = source.codePointCount(0, source.length()) > QUOTED_CHARACTERS
                    ? source.substring(0, source.offsetByCodePoints(0, QUOTED_CHARACTERS)) + "…"
                    : source;
            add("sentence " + (index + 1) + " (" + quoted + ")", checks.check(document, index, targets.get(index)));
        }
    }

    /** Takes what was checked, in the plural. */
    void printTotal(String what) {
        job.note(String.format(Locale.ROOT, "%s flagged: %,d of %,d", what, flagged, checked));
    }
}

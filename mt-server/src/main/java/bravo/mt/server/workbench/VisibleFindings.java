package bravo.mt.server.workbench;

import bravo.mt.server.RequestFields;
import bravo.mt.translator.check.Finding;
import java.util.function.Predicate;

/** Keeps the findings that quote the glossary from those who may not see the memory. */
final class VisibleFindings {
    private VisibleFindings() {}

    static Predicate<Finding> to(RequestFields sender) {
        boolean all = sender.maySeeMemory();
        return finding -> all || finding.kind() != Finding.Kind.TERM;
    }
}

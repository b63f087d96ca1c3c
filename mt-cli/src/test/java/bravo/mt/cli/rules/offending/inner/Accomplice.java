package bravo.mt.cli.rules.offending.inner;

import bravo.mt.cli.rules.offending.Offender;

/** Closes a cycle of packages, and has a field that can change. */
public final class Accomplice {
    Offender partner;
}

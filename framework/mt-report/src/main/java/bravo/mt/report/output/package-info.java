/** Reads systems' outputs from run folders, sweeps and plain files. Start at {@link SystemOutputs}. */
package bravo.mt.report.output;

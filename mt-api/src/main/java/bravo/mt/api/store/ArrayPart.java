package bravo.mt.api.store;

/** Copies a run of an array's elements to or from a buffer, whose position it leaves alone. */
interface ArrayPart {
    void copy(int from, int count);
}

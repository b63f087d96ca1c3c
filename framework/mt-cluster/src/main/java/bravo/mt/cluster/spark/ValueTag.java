package bravo.mt.cluster.spark;

import java.util.List;

/** The kinds of value in a packed task. Each value is its tag's number and then its parts. */
enum ValueTag {
    NULL,
    BOOLEAN,
    BYTE,
    SHORT,
    CHARACTER,
    INTEGER,
    LONG,
    FLOAT,
    DOUBLE,
    STRING,
    BYTES,
    ARRAY,
    LIST,
    MAP,
    OPTIONAL,
    ENUM,
    RECORD,
    PATH,
    TEXT_FILE;

    static final List<ValueTag> ALL = List.of(values());
}

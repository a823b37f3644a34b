package org.steinwire.layout.internal.text;

/** Why a file was refused or warned about. The API's {@code Diagnostic.Kind} has a constant of each name. */
public enum Cause {
    MISSING_LEF,
    UNKNOWN_NAME,
    UNPLACED,
    COUNT_MISMATCH,
    DUPLICATE,
    ASSUMPTION,
    SYNTAX,
    NOT_A_DESIGN,
    UNREADABLE,
    LIMIT,
    OUT_OF_MEMORY
}

package org.steinwire.layout;

import java.nio.file.Path;
import org.steinwire.layout.internal.text.Problem;

/**
 * An error or a warning about an input file. Repeats of a warning are folded into one.
 *
 * @param kind what sort of fault it is
 * @param file the file that has it
 * @param line the line of its first occurrence, from 1, or 0 for the file as a whole
 * @param message the cause, and what to do about it
 * @param count how often it occurs
 */
public record Diagnostic(Kind kind, Path file, int line, String message, long count) {
    /** The sorts of fault. Later versions may add more. */
    public enum Kind {
        /** No LEF file defines a cell's macro. */
        MISSING_LEF,
        /** A cell or pin is used but not defined. */
        UNKNOWN_NAME,
        /** A cell or pin has no position. */
        UNPLACED,
        /** A declared count is not the number of things listed. */
        COUNT_MISMATCH,
        /** Something is defined twice. */
        DUPLICATE,
        /** The file leaves something open, and the message says how it was taken. */
        ASSUMPTION,
        /** The file breaks its format's rules, or is cut short. */
        SYNTAX,
        /** The file holds no placed design in a supported format. */
        NOT_A_DESIGN,
        /** A file is missing, or its bytes cannot be read. */
        UNREADABLE,
        /** The file is over one of the stated limits. */
        LIMIT,
        /** The design does not fit the Java heap. */
        OUT_OF_MEMORY,
        /** Any other fault, such as one that a caller finds in a file of its own. */
        OTHER
    }

    static Diagnostic of(Problem problem) {
        Kind kind = Kind.valueOf(problem.cause().name());
        return new Diagnostic(kind, problem.file(), problem.line(), problem.message(), problem.count());
    }

    /** {@return "file:line: message", or "file: message" where there is no line} */
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}

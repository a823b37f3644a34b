package org.steinwire.layout.internal.text;

import java.nio.file.Path;

/** An error, or {@code count} like warnings of which the first is on {@code line}. Line 0 is the whole file. */
public record Problem(Cause cause, Path file, int line, String message, long count) {}

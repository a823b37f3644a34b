package org.steinwire.layout.internal.format;

import org.steinwire.layout.internal.text.Cause;

/**
 * One kind of fault that leaves a usable design. It reads "3 pins {@code fault}: a, b, c. {@code advice}"
 *
 * @param noun what is counted, in the singular
 * @param advice what was done about it and what the user can do, as whole sentences
 */
public record Warning(Cause cause, String noun, String fault, String advice) {}

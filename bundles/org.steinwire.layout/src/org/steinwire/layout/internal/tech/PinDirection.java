package org.steinwire.layout.internal.tech;

/** Which way a signal passes a pin: into or out of its cell, or for a top-level pin, the design. */
public enum PinDirection {
    UNKNOWN,
    INPUT,
    OUTPUT,
    INOUT
}

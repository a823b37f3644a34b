package org.steinwire.layout;

/** Says why a file gave no design. Its message is "file:line: cause". */
public final class LayoutException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    /**
     * Reports a fault in an input file.
     *
     * @param diagnostic the fault and its place
     */
    public LayoutException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** {@return the fault and its place} */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}

package org.steinwire.cli;

/** The command's exit statuses. */
final class Status {
    static final int DONE = 0;
    static final int OVER_BUDGET = 1;
    static final int BAD_INPUT = 2;

    private Status() {}
}

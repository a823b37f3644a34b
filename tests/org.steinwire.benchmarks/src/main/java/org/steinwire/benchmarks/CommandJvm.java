package org.steinwire.benchmarks;

/** The options with which the command starts Java, so that a benchmark times what a user runs. */
final class CommandJvm {
    static final String COLLECTOR = "-XX:+UseSerialGC";
    static final String HEAP = "-XX:MaxRAMPercentage=75";

    private CommandJvm() {}
}

package org.steinwire.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void showsOnATerminalOnceARunIsSlowAndIsThenWiped() {
        String bar = "[" + "#".repeat(15) + ".".repeat(15) + "] 50 %";

        assertEquals("\r" + bar + "\r" + " ".repeat(bar.length()) + "\r", shown(true));
    }

    @Test
    void staysOutOfALog() {
        assertEquals("", shown(false));
    }

    private static String shown(boolean isTerminal) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        Console console = new Console(
                OutputStream.nullOutputStream(), new PrintStream(err, true, StandardCharsets.UTF_8), () -> isTerminal);
        try (ProgressBar bar = new ProgressBar(console, clock::get)) {
            bar.report(0.1);
            clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
            bar.report(0.5);
        }
        return err.toString(StandardCharsets.UTF_8);
    }
}

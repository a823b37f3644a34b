package org.steinwire.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.steinwire.analysis.internal.text.Escapes;

/**
 * Where the command's output goes, always as UTF-8.
 *
 * @param out for results
 * @param err for warnings, errors and the progress bar
 * @param isTerminal tells whether {@code err} is a terminal; it is asked only once a run has taken a while
 */
record Console(OutputStream out, PrintStream err, BooleanSupplier isTerminal) {
    /** Not {@code System.out}, which hides a failed write. */
    static Console system() {
        return new Console(
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                Console::errorIsTerminal);
    }

    /** Writes one line for the user. */
    void say(String message) {
        err.println(Escapes.printable(message));
    }

    /** Java can only tell whether input and output are both terminals. Linux can be asked about one stream. */
    private static boolean errorIsTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException e) {
            return System.console() != null;
        }
    }
}

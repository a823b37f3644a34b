package org.steinwire.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.JarURLConnection;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import org.steinwire.layout.LayoutException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command, and turns every failure into one message and an exit status. */
@Command(
        name = "steinwire",
        description = "Estimates how much wire a placed design needs, with a Steiner tree for each net.",
        subcommands = {
            EstimateCommand.class,
            DiffCommand.class,
            DrawCommand.class,
            ReportCommand.class,
            CalibrateCommand.class,
            SpefCommand.class
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:a budget is exceeded", "2:bad usage or bad input"})
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        StartScript.follow();
        System.exit(StartScript.encode(run(Console.system(), args)));
    }

    static int run(Console console, String... args) {
        try {
            return commandLine(console).execute(args);
        } catch (OutOfMemoryError e) {
            console.say("steinwire: out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.");
            return Status.BAD_INPUT;
        } catch (Error e) {
            return failed(e, console);
        }
    }

    static CommandLine commandLine(Console console) {
        CommandLine line = new CommandLine(new Main());
        line.getSubcommands()
                .values()
                .forEach(command -> command.<DesignCommand>getCommand().useConsole(console));
        return line.setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
                // An @ or a doubled flag is then what it is to any other program.
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((fault, args) -> badUsage(fault, console))
                .setExecutionExceptionHandler((fault, command, parsed) -> failed(fault, console));
    }

    private static int badUsage(ParameterException fault, Console console) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        console.say(command + ": " + fault.getMessage());
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            console.say("Did you mean " + unmatched.getSuggestions().get(0) + "?");
        }
        console.say("See '" + command + " --help'.");
        return Status.BAD_INPUT;
    }

    private static int failed(Throwable fault, Console console) {
        boolean explained = fault instanceof LayoutException || fault instanceof IOException;
        console.say(
                explained
                        ? fault.getMessage()
                        : "steinwire: internal error; please report it with the input: " + fault);
        return Status.BAD_INPUT;
    }

    /** The version of the bundle that holds the command. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            URLConnection source = Main.class.getResource("Main.class").openConnection();
            String version = source instanceof JarURLConnection jar
                    ? jar.getMainAttributes().getValue("Bundle-Version")
                    : "(not packaged)";
            return new String[] {"Steinwire " + version};
        }
    }
}

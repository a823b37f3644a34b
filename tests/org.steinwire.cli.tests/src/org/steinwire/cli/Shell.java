package org.steinwire.cli;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command in this process, on files in a folder. An argument that starts with ./ names one of them. */
record Shell(Path folder) {
    /** Net tee has HPWL 7, MST 9 and Steiner 7. */
    static final String NETS = "NET tee 3\n0 0\n4 0\n2 3\nNET data[3] 2\n0 0\n6 4.5\nNET lone 1\n5 5\n";

    record Result(int status, String out, String err) {
        /** The first cell of each CSV row below the header. */
        List<String> names() {
            return out.lines().skip(1).map(line -> line.split(",")[0]).toList();
        }
    }

    Shell write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** The words are separated by spaces. The folder's path is taken out of the messages. */
    Result run(String words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = run(words, out);
        return new Result(result.status(), out.toString(StandardCharsets.UTF_8), result.err());
    }

    Result run(String words, OutputStream out) {
        String prefix = folder + File.separator;
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(words.split(" "))
                .map(word -> word.startsWith("./") ? prefix + word.substring(2) : word)
                .toArray(String[]::new);
        int status = Main.run(new Console(out, new PrintStream(err, true, StandardCharsets.UTF_8), () -> false), args);
        return new Result(
                status,
                "",
                err.toString(StandardCharsets.UTF_8).replace(prefix, "").replace(System.lineSeparator(), "\n"));
    }
}

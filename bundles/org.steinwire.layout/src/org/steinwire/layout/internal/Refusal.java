package org.steinwire.layout.internal;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.files.LefFiles;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;

/** A kind of file that users may well open but that holds no design we can read. Reading it says what to do. */
record Refusal(Pattern signature, List<String> extensions, String message) implements Format {
    private static final String EXPORT_DEF = "; export the placed design as DEF (write_def, defOut) and open that";

    /** Known by their first bytes. */
    static final List<Refusal> BINARY = List.of(
            of("\\A\0\6\0\2", "gds gds2 gdsii", "this is a GDSII file, which has shapes but no nets" + EXPORT_DEF),
            of("\\A%SEMI-OASIS", "oas oasis", "this is an OASIS file, which has shapes but no nets" + EXPORT_DEF),
            of("\\A(EHTABDAN|ATHENADB)", "odb", "this is an OpenDB database" + EXPORT_DEF),
            of(
                    "\\A(PK\3\4|\u00d0\u00cf\21\u00e0)",
                    "xlsx xls ods zip",
                    "this is a workbook or a zip archive; save the sheet as CSV, or unpack the archive"),
            of(
                    "\\A(BZh\\d1AY|\u00fd7zXZ|\\(\u00b5/\u00fd|7z\u00bc\u00af|\37\u008b|(?s:.{257})ustar[ \0]{2}|(?s:.{257})ustar\0)",
                    "bz2 xz zst 7z tar tgz",
                    "this is an archive, or is compressed with something other than one gzip; unpack it first"),
            of("\\Aversion https://git-lfs", "", "this is a Git LFS pointer, not the file itself; run 'git lfs pull'"));

    static final Refusal LEF = of(
            "^[ \t]*+(MACRO[ \t]++\\S++\\s++(CLASS|SIZE|FOREIGN|ORIGIN)\\b[^;\n]*+;|DATABASE[ \t]++MICRONS|MANUFACTURINGGRID"
                    + "|LAYER[ \t]++\\S++\\s++TYPE\\s++(ROUTING|CUT|MASTERSLICE)|END[ \t]++LIBRARY)",
            String.join(" ", LefFiles.EXTENSIONS),
            "this is a LEF cell library, which has no placement or nets; open the DEF design that uses it");

    static final Refusal VERILOG = of(
            "^[ \t]*+(module ++(?![xy] )[^\\s(;,]++\\s*+[(;#]|endmodule\\b)",
            "v sv vg",
            "this is a Verilog netlist, which has no placement; place it, then export the design as DEF and open that");

    private static Refusal of(String signature, String extensions, String message) {
        List<String> endings = extensions.isEmpty() ? List.of() : List.of(extensions.split(" "));
        return new Refusal(Head.pattern(signature), endings, message);
    }

    @Override
    public boolean recognises(Head head) {
        return signature.matcher(head.text()).find();
    }

    @Override
    public void read(Reading reading) {
        throw new InputException(Cause.NOT_A_DESIGN, reading.file(), 0, message);
    }
}

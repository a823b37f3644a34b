package org.steinwire.ui.internal.part;

import java.util.function.Predicate;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Text;
import org.steinwire.layout.Diagnostic;

/** Wording that several views share. */
public final class Texts {
    /** Space between links. */
    public static final String GAP = "     ";
    /** What stands between the items of a one-line summary. */
    public static final String DOT = "  \u00b7  ";

    private Texts() {}

    /** Text for a label, where an ampersand would otherwise mark a mnemonic. */
    public static String plain(String text) {
        return LegacyActionTools.escapeMnemonics(text);
    }

    /** Drops whole items from the end of a one-line summary until it fits, but never the first. */
    public static String leadingItems(String summary, Predicate<String> fits) {
        String rest = summary;
        while (rest.contains(DOT) && !fits.test(rest)) {
            rest = rest.substring(0, rest.lastIndexOf(DOT));
        }
        return rest;
    }

    /** A diagnostic with its file's name but not its folder. */
    public static String describe(Diagnostic diagnostic) {
        String line = diagnostic.line() > 0 ? ":" + diagnostic.line() : "";
        return diagnostic.file().getFileName() + line + ": " + diagnostic.message();
    }

    /** Links to what can be done about a failure to load. */
    public static String remedies(Diagnostic failure) {
        return (failure.line() > 0 ? "<a href=\"failure\">Go to line</a>" + GAP : "")
                + "<a href=\"retry\">Try again</a>";
    }

    /** Starts a field's text anew with a key that was typed elsewhere. */
    public static void startTyping(Text field, char first) {
        field.setFocus();
        field.setText(String.valueOf(first));
        field.setSelection(1);
    }
}

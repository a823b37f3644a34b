package org.steinwire.analysis.internal.text;

/** Keeps users' text, such as a net's name, from being read as markup, a formula or a terminal command. */
public final class Escapes {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final char REPLACEMENT = '\uFFFD';
    private static final char FIRST_NON_CHARACTER = '\uFFFE';

    private Escapes() {}

    /** For the text and the quoted attributes of HTML and SVG. */
    public static String markup(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** For a cell of CSV or of copied rows: an apostrophe goes before what a spreadsheet would run as a formula. */
    public static String spreadsheet(String text) {
        String unindented = text.stripLeading();
        return startsFormula(text) || startsFormula(unindented) ? "'" + text : text;
    }

    /** For one line on a terminal or in a picture: control characters, which XML forbids too, are replaced. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) || characters[i] >= FIRST_NON_CHARACTER) {
                characters[i] = REPLACEMENT;
            }
        }
        return new String(characters);
    }

    private static boolean startsFormula(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    }
}

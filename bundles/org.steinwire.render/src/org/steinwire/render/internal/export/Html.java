package org.steinwire.render.internal.export;

import java.util.List;
import org.steinwire.analysis.internal.text.Escapes;

/** Builds the body of a page. Every method that takes text escapes it. */
final class Html {
    private final StringBuilder html = new StringBuilder();

    Html element(String tag, String text) {
        return markup("<" + tag + ">" + Escapes.markup(text) + "</" + tag + ">\n");
    }

    /** Adds markup of our own, which holds no unescaped text of the user's. */
    Html markup(String markup) {
        html.append(markup);
        return this;
    }

    void table(List<String> header, List<List<String>> rows) {
        markup("<table>\n").row("th", header);
        rows.forEach(cells -> row("td", cells));
        markup("</table>\n");
    }

    /** All that has been added. */
    String body() {
        return html.toString();
    }

    /** The whole page. Its policy forbids scripts and requests, should any text ever get past the escaping. */
    String page(String title, String style) {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
                <title>%s</title>
                <style>
                %s</style></head><body>
                %s</body></html>
                """.formatted(Escapes.markup(title), style, html);
    }

    private void row(String tag, List<String> cells) {
        markup("<tr>");
        cells.forEach(cell -> element(tag, cell));
        markup("</tr>\n");
    }
}

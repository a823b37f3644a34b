package org.steinwire.layout.internal.format;

import java.util.List;

/** A kind of file. To add one, implement this and list it in {@code Formats}. */
public interface Format {
    /** Whether the start of the file shows it to be of this format. */
    boolean recognises(Head head);

    /** The file name endings, in lower case, that decide when no format recognises the content. */
    List<String> extensions();

    /** Fills in the reading's netlist from its file. */
    void read(Reading reading);
}

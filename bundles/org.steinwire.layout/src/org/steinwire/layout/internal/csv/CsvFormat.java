package org.steinwire.layout.internal.csv;

import java.util.List;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;

/** A CSV or TSV pin list. Columns are found by their headings; with no net column, the file is one net. */
public final class CsvFormat implements Format {
    @Override
    public boolean recognises(Head head) {
        return Header.find(head).isPresent();
    }

    @Override
    public List<String> extensions() {
        return List.of("csv", "tsv");
    }

    @Override
    public void read(Reading reading) {
        Head head = Head.of(reading.file());
        Header header = Header.find(head)
                .orElseThrow(() -> new InputException(
                        Cause.NOT_A_DESIGN,
                        reading.file(),
                        1,
                        "no row at the top names an x and a y column; add a header such as 'net,pin,x,y'"));
        new PinTable(reading, header).read();
    }
}

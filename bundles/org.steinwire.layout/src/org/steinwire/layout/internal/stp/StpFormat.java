package org.steinwire.layout.internal.stp;

import java.util.List;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.LineLexer;

/** SteinLib STP with plane coordinates. A file may hold several instances, and each is a net. */
public final class StpFormat implements Format {
    private static final Pattern START = Head.pattern("33D32945|SECTION[ \t]++(?:Comments?|Graph|Coordinates)\\b");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(START);
    }

    @Override
    public List<String> extensions() {
        return List.of("stp");
    }

    @Override
    public void read(Reading reading) {
        try (LineLexer in = reading.openLines(reading.file())) {
            StpInstance instance = new StpInstance(reading, in);
            while (in.nextLine()) {
                if (in.token().is("SECTION")) {
                    instance.readSection();
                } else if (in.token().is("EOF") || in.token().is("33D32945")) {
                    instance.finish();
                    instance = new StpInstance(reading, in);
                } else {
                    throw in.unexpected("SECTION or EOF");
                }
            }
            instance.finishWithoutEof();
        }
    }
}

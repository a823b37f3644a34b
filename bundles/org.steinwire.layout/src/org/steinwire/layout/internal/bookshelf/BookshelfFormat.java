package org.steinwire.layout.internal.bookshelf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.steinwire.layout.internal.format.Format;
import org.steinwire.layout.internal.format.Head;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.text.Cause;
import org.steinwire.layout.internal.text.InputException;

/** A Bookshelf design, opened by its .aux file or by any of its parts. */
public final class BookshelfFormat implements Format {
    private static final Pattern START = Head.pattern("(?:UCLA|UCSC|UMICH)[ \t]++(?:nodes|blocks|nets|pl|scl|wts)\\b"
            + "|Num(?:Nodes|Nets|(?:Soft|Hard)\\w++)[ \t]*+:"
            + "|RowBasedPlacement[ \t]*+:|\\w++[ \t]*+:.*\\.(?:nodes|blocks)\\b");

    @Override
    public boolean recognises(Head head) {
        return head.startsWith(START);
    }

    @Override
    public List<String> extensions() {
        return List.of("aux", "nodes", "blocks", "pl");
    }

    @Override
    public void read(Reading reading) {
        Parts parts = Parts.find(reading);
        Path placement = parts.require("pl");
        Path sizes = parts.require("nodes");
        Path netFile = parts.require("nets");
        Optional<Path> rows = parts.optional("scl");
        reading.netlist().setName(parts.designName());
        reading.netlist().setNetFile(netFile);
        Nodes nodes = new Nodes(reading);
        nodes.readPlacement(placement);
        nodes.readSizes(sizes);
        rows.ifPresent(file -> SiteRows.read(reading, file));
        new NetsFile(reading, nodes).read(netFile);
        if (reading.netlist().nets().pinCount() == 0) {
            String message = "it places no node that is on a net; check that it belongs to this design";
            throw new InputException(Cause.NOT_A_DESIGN, placement, 0, message);
        }
    }
}

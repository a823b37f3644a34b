package org.steinwire.layout.internal.csv;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.text.Cause;

/** Finds net names that differ only as a slip of the hand would make them, since each such slip splits a net. */
final class LookAlikes {
    private static final Warning LOOK_ALIKE = new Warning(
            Cause.ASSUMPTION,
            "net name",
            "like an earlier one but for letter case, character form or a final stop",
            "Each is a net of its own; if it is the same net, spell it the same way.");
    /** Tables with more nets are not edited by hand. */
    private static final int MOST_NETS = 100_000;

    private LookAlikes() {}

    static void warn(Reading reading) {
        Nets nets = reading.netlist().nets();
        if (nets.count() > MOST_NETS) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (int net = 0; net < nets.count(); net++) {
            String name = nets.names().get(net).toString();
            String form =
                    Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
            if (!seen.add(form.endsWith(".") ? form : form + ".")) {
                reading.warnings().add(LOOK_ALIKE, reading.file(), nets.line(net), () -> name);
            }
        }
    }
}

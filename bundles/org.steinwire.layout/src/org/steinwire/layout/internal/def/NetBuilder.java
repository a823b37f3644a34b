package org.steinwire.layout.internal.def;

import org.steinwire.layout.internal.format.Reading;
import org.steinwire.layout.internal.format.Warning;
import org.steinwire.layout.internal.model.Nets;
import org.steinwire.layout.internal.model.Wires;
import org.steinwire.layout.internal.text.Cause;

/** Adds parsed nets to the design, with their pins and wires. The parts of a net that is listed twice are joined. */
final class NetBuilder {
    private static final Warning REPEATED =
            new Warning(Cause.DUPLICATE, "net", "listed again", "The parts of each are joined into one net.");

    private final Reading reading;
    private final Nets nets;
    private final Wires wires;
    private final Connections connections;

    NetBuilder(Reading reading, Connections connections) {
        this.reading = reading;
        this.nets = reading.netlist().nets();
        this.wires = reading.netlist().wires();
        this.connections = connections;
    }

    void add(NetBatch batch) {
        connections.locate(batch);
        addNets(batch, nets.names().internAll(batch.names));
        batch.truncate(0, 0, 0);
    }

    private void addNets(NetBatch batch, int[] numbers) {
        int connection = 0;
        int point = 0;
        for (int i = 0; i < batch.names.size(); i++) {
            if (!nets.open(numbers[i], batch.lines[i])) {
                reading.warnings().add(REPEATED, reading.file(), batch.lines[i], batch.names.get(i)::toString);
            }
            connections.connect(connection, batch.connectionEnds[i]);
            connection = batch.connectionEnds[i];
            if (batch.wiringEnds[i] != NetBatch.UNROUTED) {
                wires.open(numbers[i]);
                for (; point < batch.wiringEnds[i]; point += 2) {
                    wires.add(batch.wirePoints.get(point), batch.wirePoints.get(point + 1));
                }
            }
        }
    }
}

package org.steinwire.solver.internal.fast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class TopologyTableTest {
    @Test
    void theShippedTableIsWhatTheGeneratorMakes() throws IOException {
        try (InputStream shipped = TopologyTable.class.getResourceAsStream(TopologyTable.RESOURCE)) {
            assertArrayEquals(TopologyTableGenerator.generate(), shipped.readAllBytes());
        }
    }
}

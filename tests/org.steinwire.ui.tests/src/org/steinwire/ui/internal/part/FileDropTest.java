package org.steinwire.ui.internal.part;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.List;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.steinwire.ui.internal.Ids;
import org.steinwire.ui.internal.harness.Bench;
import org.steinwire.ui.internal.harness.Tiny;
import org.steinwire.ui.internal.harness.Ui;

class FileDropTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aDesignDroppedWithItsLibraryIsOpened() {
        DropTarget target = (DropTarget) bench.root(Ids.ESTIMATE_VIEW).getData(DND.DROP_TARGET_KEY);
        ((FileDrop) target.getDropListeners()[0]).accept(List.of(bench.path("cells.lef"), bench.path("tiny.def")));
        Ui.settle();

        assertInstanceOf(FileTransfer.class, target.getTransfer()[0]);
        assertEquals(Tiny.STEINER, bench.estimate().totals().steiner(), 1e-9);
    }
}

package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;

/** The check that every other test relies on. */
class LeaksTest {
    @Test
    void anImageIsALeakUntilItIsDisposedOf() {
        Leaks leaks = Leaks.fromNow();
        new Image(Display.getCurrent(), 2, 2).dispose();
        var kept = new Image(Display.getCurrent(), 2, 2);
        List<String> found = leaks.find();
        kept.dispose();
        assertEquals(1, found.size(), found.toString());
        assertTrue(found.getFirst().contains("LeaksTest"), found.toString());
    }
}

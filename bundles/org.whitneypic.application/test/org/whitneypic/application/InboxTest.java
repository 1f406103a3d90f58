package org.whitneypic.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What becomes of the requests of later commands. */
class InboxTest {
    @TempDir
    Path folder;

    private final List<Path> opened = new CopyOnWriteArrayList<>();
    private final List<String> logged = new CopyOnWriteArrayList<>();

    private boolean open(Path place) {
        var inbox = new Inbox(place, opened::addAll, (message, _) -> logged.add(message));
        try {
            return inbox.open();
        } finally {
            inbox.close();
        }
    }

    @Test
    void aDamagedRequestCostsNoOther() throws IOException {
        Path gun = folder.resolve("gun #1.wpic");
        Files.writeString(folder.resolve("a.open"), "no uri\n");
        Files.writeString(folder.resolve("b.open"), gun.toUri() + "\n");
        Files.write(folder.resolve("c.open"), new byte[] {-1, -1});
        assertTrue(open(folder));
        assertEquals(List.of(gun), opened);
        assertEquals(2, logged.size());
        assertFalse(open(folder), "each request is taken once");
        assertEquals(2, logged.size());
    }

    @Test
    void aMissingFolderIsLoggedAndTheWorkbenchStartsAllTheSame() {
        assertFalse(open(folder.resolve("gone")));
        assertTrue(logged.getFirst().contains("gone"), logged.toString());
    }
}

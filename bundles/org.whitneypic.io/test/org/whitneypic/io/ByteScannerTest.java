package org.whitneypic.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Words, lines and encodings. */
class ByteScannerTest {
    @Test
    void valuesAndLinesSurviveAnyLineEndAcrossBuffers(@TempDir Path folder) throws IOException, InputException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            StringBuilder text = new StringBuilder();
            for (int i = 1; i <= 50_000; i++) {
                text.append(-i).append('\t').append(i / 7.0).append(end);
            }
            try (ByteScanner scanner = ByteScanner.open(Files.writeString(folder.resolve("numbers"), text))) {
                for (int i = 1; i <= 50_000; i++) {
                    assertEquals(-i, scanner.whole());
                    assertEquals(i / 7.0, scanner.real());
                    assertEquals(i, scanner.place().line());
                }
                assertTrue(assertThrows(InputException.class, scanner::word)
                        .getMessage()
                        .contains("cut off"));
            }
        }
    }

    @Test
    void textIsTheSameInEveryEncoding(@TempDir Path folder) throws IOException, InputException {
        Path file = folder.resolve("text");
        String text = "a\uD835\uDF14é".repeat(5000);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            Files.writeString(file, "\uFEFF" + text, Charset.forName(encoding));
            assertEquals(text, TextFile.read(file, 1 << 20), encoding);
        }
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            Files.writeString(file, "5 µm €", Charset.forName(encoding));
            assertEquals("5 µm €", TextFile.read(file, 100), encoding);
        }
        assertThrows(InputException.class, () -> TextFile.read(file, 3));
    }

    @Test
    void aWordPastTheLimitIsRefused(@TempDir Path folder) throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("long"), "1".repeat(ByteScanner.LONGEST + 1));
        try (ByteScanner scanner = ByteScanner.open(file)) {
            assertTrue(assertThrows(InputException.class, scanner::real)
                    .getMessage()
                    .contains("longer than"));
        }
    }

    @Test
    void missingFilesAndFoldersAreNamedAsSuch(@TempDir Path folder) {
        Path gone = folder.resolve("gone");
        assertTrue(assertThrows(InputException.class, () -> TextFile.read(gone, 1))
                .getMessage()
                .startsWith(gone + ": there is no such file"));
        assertTrue(assertThrows(InputException.class, () -> TextFile.read(folder, 1))
                .getMessage()
                .contains("is a folder"));
    }
}

package io.github.demography.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.demography.internal.problem.Refusal;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    private OutputFolder write(String... paths) throws IOException {
        OutputFolder folder = new OutputFolder(root);
        OutputFolder.BatchWriter batch = folder.newBatch();
        for (String path : paths) {
            batch.writeText(path, "generated");
        }
        batch.commit("model", "print");
        return folder;
    }

    @Test
    void onlyWhatWasWrittenHereIsEverDeleted() throws IOException {
        write("a/index.html", "b/index.html", "c/index.html").finish();
        Files.writeString(root.resolve("a/notes.txt"), "mine");
        Files.writeString(root.resolve("c/index.html"), "now mine!");
        write().finish();
        assertFalse(Files.exists(root.resolve("a/index.html")) || Files.exists(root.resolve("b")));
        assertEquals("mine", Files.readString(root.resolve("a/notes.txt")));
        assertEquals("now mine!", Files.readString(root.resolve("c/index.html")));
    }

    @Test
    void aFileOfTheUserIsNeverOverwritten() throws IOException {
        Files.writeString(root.resolve("index.html"), "mine");
        assertThrows(Refusal.class, () -> write("index.html"));
        assertEquals("mine", Files.readString(root.resolve("index.html")));
    }

    @Test
    void whatAKilledRunTouchedIsNotTrusted() throws IOException {
        write("a.html").finish();
        assertTrue(new OutputFolder(root).keep("model", "print"));
        assertFalse(new OutputFolder(root).keep("model", "other"));
        write("a.html", "b.html");
        assertFalse(new OutputFolder(root).keep("model", "print"));
        write("a.html").finish();
        assertFalse(Files.exists(root.resolve("b.html")));
    }

    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(root.resolve("archive.zip"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
    }

    @Test
    void textThatASpreadsheetWouldRunIsMadeInert() throws IOException {
        StringWriter out = new StringWriter();
        Csv.of(List.of("=1+1", "@x", "-2+3", "-1.5E-7", "a,b"), 0, i -> List.of())
                .writeTo(out);
        assertEquals("'=1+1,'@x,'-2+3,-1.5E-7,\"a,b\"\n", out.toString());
    }
}

package io.github.demography.it;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SameBytesIT {
    @TempDir
    static Path folder;

    private static SortedMap<String, String> reference;

    private static Workspace examples(String name) throws IOException {
        Workspace workspace = Workspace.at(folder.resolve(name));
        workspace.copy(Workspace.CHECKOUT.resolve("examples/src/main/demography"), "models");
        return workspace;
    }

    private static SortedMap<String, String> build(Workspace workspace, String threads) throws Exception {
        workspace
                .maven(Workspace.PLUGIN + "archive", "-Ddemography.threads=" + threads)
                .succeeded();
        return workspace.sums("target");
    }

    private static void assertSameAsReference(SortedMap<String, String> sums) {
        assertEquals(reference.keySet(), sums.keySet());
        assertEquals(
                List.of(),
                sums.keySet().stream()
                        .filter(path -> !sums.get(path).equals(reference.get(path)))
                        .toList());
    }

    @BeforeAll
    static void buildOnce() throws Exception {
        reference = build(examples("plain").with("MAVEN_OPTS", "-Xmx256m"), "2");
    }

    @Test
    void inAnotherLocaleZoneAndFolderWithoutFontsOrDisplay() throws Exception {
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        assertSameAsReference(build(
                examples("other place")
                        .with(
                                "MAVEN_OPTS",
                                "-Duser.language=ar -Duser.country=EG -Duser.timezone=Pacific/Apia -Dfile.encoding=ISO-8859-1")
                        .with("FONTCONFIG_FILE", noFonts.toString())
                        .with("DISPLAY", ":none"),
                "1"));
    }

    @Test
    @Tag("ci")
    void onAnotherJdkWithMoreThreads() throws Exception {
        assertSameAsReference(
                build(examples("newer").with("JAVA_HOME", Workspace.jdkFrom(25).toString()), "5"));
    }

    @Test
    void afterARunWasKilledMidway() throws Exception {
        Workspace workspace = examples("killed");
        Process process = workspace
                .command(Workspace.mavenCommand(Workspace.PLUGIN + "archive"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !Files.exists(workspace.root().resolve("target/demography/dandelion"))) {
            Thread.sleep(2);
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        assertNotEquals(0, process.destroyForcibly().waitFor());
        assertSameAsReference(build(workspace, "2"));
    }
}

package io.github.demography.it;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What the projects under src/it left behind, once the invoker has built them. */
class InvokerProjectsIT {
    private static Workspace project(String name) throws IOException {
        return Workspace.at(Path.of("target/it", name));
    }

    @Test
    void goalsBoundToTheLifecycleRunInTurn() throws IOException {
        Workspace project = project("lifecycle");
        assertTrue(
                project.read("build.log")
                        .matches(
                                "(?s).*leslie: \\S+ = 2.000, growing \\(unchanged\\).*The archive reproduces.*demography:init.*"));
        assertTrue(project.read("target/demography/leslie/index.html").contains("build time 2020-05-06T07:08:10Z"));
    }

    @Test
    void errorsFailTheBuildAfterTheRestIsWritten() throws IOException {
        Workspace project = project("failing");
        String log = project.read("build.log");
        assertTrue(log.contains("src/main/demography/typo.csv:3:2: error: \"O.5\" is not a number"));
        assertTrue(log.contains("gated.yaml:4:3: error: growth.lambda is 0.5, but is expected to be at least 1."));
        assertFalse(log.contains("at io.github.demography"));
        assertTrue(project.read("target/demography/gated/index.html").contains("FAILED"));
        assertTrue(project.read("target/demography/junit.xml").contains("tests=\"3\" failures=\"2\""));
        assertFalse(Files.exists(project.root().resolve("target/demography-archive.zip")));
    }

    @Test
    void theSiteLinksToTheReportWithTheUsersStyle() throws IOException {
        Workspace project = project("site");
        assertTrue(project.read("target/site/project-reports.html").contains("demography/index.html"));
        assertTrue(project.read("target/site/demography/leslie/index.html").contains("color: teal"));
    }
}

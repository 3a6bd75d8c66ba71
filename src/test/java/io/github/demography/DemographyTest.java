package io.github.demography;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.demography.internal.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemographyTest {
    @Test
    void resultsAreFoundByTheirPaths(@TempDir Path project) throws IOException {
        Files.writeString(project.resolve("cohort.csv"), Trial.COHORT);
        ModelResult result = Demography.analyse(project, Path.of("cohort.csv")).get(0);
        assertEquals("cohort", result.id());
        assertEquals(2.9, result.number("growth.R0").orElseThrow(), 1e-12);
        assertEquals(Optional.of("the population does not decline"), result.whyUndefined("growth.halvingTime"));
        assertTrue(result.json().orElseThrow().contains("\"format\": 1"));
    }

    @Test
    void badInputIsReportedAndNotThrown(@TempDir Path project) {
        ModelResult result =
                Demography.analyse(project, Path.of("nothing.yaml")).get(0);
        assertEquals("missing-file", result.diagnostics().get(0).code());
        assertTrue(result.number("growth.lambda").isEmpty() && result.json().isEmpty());
        assertThrows(IllegalArgumentException.class, () -> Demography.analyse(project, Path.of("../other.yaml")));
    }
}

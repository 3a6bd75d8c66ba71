package io.github.demography.internal.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.demography.internal.Trial;
import io.github.demography.internal.project.Workers;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectDiffTest {
    private static final String BEFORE = "age,px,mx\n0,0.5,0\n1,0,4\n";

    private static List<ModelChange> diff(Trial before, Trial after) {
        return ProjectDiff.of("before", before.project(), after.project(), new Workers(2))
                .models();
    }

    @Test
    void aChangeIsTracedToItsCellAndItsRate() {
        ModelChange change = diff(Trial.table(BEFORE), Trial.table("age,px,mx\n1,0,4\n0,0.25,0\n"))
                .get(0);
        assertEquals("λ fell from 2.000 to 1.000; all of that is survival at age 0.", change.explanation());
        assertEquals(List.of(new CellChange("m.csv", 3, "px at age 0", "0.5", "0.25")), change.cells());
        assertEquals(-1, change.contributions().get().sum(), 1e-9);
    }

    @Test
    void everyModelHasAStatus() {
        List<ModelChange> changes = diff(
                Trial.table(BEFORE).with("gone.csv", BEFORE).with("same.csv", BEFORE),
                Trial.table(BEFORE.replace("4", "4.00008"))
                        .with("new.csv", BEFORE)
                        .with("same.csv", BEFORE));
        assertEquals(
                "[gone REMOVED, m CHANGED, new ADDED, same UNCHANGED]",
                changes.stream()
                        .map(change -> change.id() + " " + change.status())
                        .toList()
                        .toString());
        assertTrue(changes.get(1).explanation().startsWith("λ rose from 2.00000 to 2.00004"));
    }

    @Test
    void anotherNumberOfClassesIsStillExplained() {
        ModelChange change = diff(Trial.table(BEFORE), Trial.table("age,px,mx\n0,0.5,0\n1,0.5,4\n2,0,12\n"))
                .get(0);
        assertEquals(
                "λ rose from 2.000 to 3.000; all of that is survival at age 1. The number of classes went from 2 to 3.",
                change.explanation());
    }

    @Test
    void aBaselineThatCannotBeReadSaysWhy() {
        ModelChange change = diff(Trial.table(BEFORE.replace("0.5", "O.5")), Trial.table(BEFORE))
                .get(0);
        assertTrue(change.explanation().contains("m.csv, line 2"), change.explanation());
        assertFalse(change.lambdaDifference().isDefined());
        assertEquals(1, change.changedCells());
    }

    @Test
    void entriesOfAModelFileAndGroupsAreCompared() {
        assertEquals(
                "matrix.A[1][2]",
                diff(Trial.of("matrix: {A: [[0, 2], [0.5, 0]]}"), Trial.of("matrix: {A: [[0, 8], [0.5, 0]]}"))
                        .get(0)
                        .cells()
                        .get(0)
                        .place());
        String table = "g,age,px,mx\na,0,0.5,0\na,1,0,4\nb,0,0.5,0\nb,1,0,6\n";
        assertEquals(
                "[m CHANGED, m/a UNCHANGED, m/b CHANGED]",
                diff(
                                Trial.of("lifeTable: {file: t.csv, by: g}", table),
                                Trial.of("lifeTable: {file: t.csv, by: g}", table.replace("6", "7")))
                        .stream()
                        .map(change -> change.id() + " " + change.status())
                        .toList()
                        .toString());
    }
}

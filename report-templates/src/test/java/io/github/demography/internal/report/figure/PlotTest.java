package io.github.demography.internal.report.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.github.demography.internal.value.Matrix;
import io.github.demography.internal.value.Vector;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlotTest {
    private static final double[] AWKWARD = {
        0, 1, 1 + 1e-15, -3, 1e-300, 1e300, 2024, 0.1, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    /** XChart by itself throws, hangs or writes megabytes on such values. */
    @ParameterizedTest
    @EnumSource(value = Axis.Kind.class, names = "NAMES", mode = EnumSource.Mode.EXCLUDE)
    void anyValuesGiveASmallFigure(Axis.Kind kind) {
        Random random = new Random(1);
        Axis axis = new Axis("title", kind, List.of());
        for (Series.Style style : List.of(Series.Style.LINE, Series.Style.BARS, Series.Style.POINTS)) {
            for (int k = 0; k < 25; k++) {
                Supplier<Vector> values =
                        () -> Vector.of(random.nextInt(4), unused -> AWKWARD[random.nextInt(AWKWARD.length)]);
                assertTrue(Plot.of(axis, axis, Series.of("$x$", style, values.get(), values.get(), 0))
                                .draw("f")
                                .elements()
                                .length()
                        < 60_000);
            }
        }
    }

    @Test
    void agesAreLabelledWithWholeNumbersAndYearsWithoutSeparators() {
        Scale ages = new Scale(Axis.ages("Age"), Vector.of(0, 1, 2), false, false);
        assertEquals("\u200B1", ages.label(ages.position(1)));
        Scale years = new Scale(Axis.ages("Year"), Vector.of(1990, 2020), false, false);
        assertEquals("\u200B2000", years.label(years.position(2000)));
    }

    @Test
    void roundingNoiseIsDrawnLevel() {
        Scale scale = new Scale(Axis.free("λ"), Vector.of(1, 1 + 1e-14), true, false);
        assertEquals(scale.position(1), scale.position(1 + 1e-14), 1e-9);
    }

    @Test
    void repeatedNamesAndEmptyMatricesCanBeDrawn() {
        assertTrue(Plot.rows(
                                Axis.amount("x"),
                                "",
                                Collections.nCopies(14, "a very long name that is cut at the same place"),
                                List.of(""),
                                List.of(Vector.filled(14, 1)))
                        .draw("f")
                        .height()
                > 300);
        assertTrue(
                new Heatmap(List.of("a"), Matrix.byRows(0)).draw("f").elements().contains("linearGradient"));
    }
}

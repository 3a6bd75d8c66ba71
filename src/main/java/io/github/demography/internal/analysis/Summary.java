package io.github.demography.internal.analysis;

import io.github.demography.internal.model.Basis;
import io.github.demography.internal.value.Interval;
import io.github.demography.internal.value.Vector;
import org.jspecify.annotations.Nullable;

/**
 * What the index, a comparison of groups and the console need of one model.
 *
 * @param label the value of {@code by} for a group, and otherwise the name
 * @param page whether the model has a page of its own
 * @param count of classes, or of the matrices or groups that the model stands for
 * @param logGrowthRate per step, in a random environment
 */
public record Summary(
        String id,
        String name,
        String label,
        String timeUnit,
        Basis basis,
        boolean page,
        int count,
        double step,
        Headline headline,
        @Nullable Interval lambdaInterval,
        @Nullable Double logGrowthRate,
        Curve survivorship,
        Curve selection) {
    private static final int POINTS = 150;

    /** A quantity by age. */
    public record Curve(Vector age, Vector value) {
        static Curve of(Vector age, Vector value) {
            int stride = (age.size() + POINTS - 1) / POINTS;
            int points = stride == 0 ? 0 : (age.size() + stride - 1) / stride;
            return new Curve(
                    Vector.of(points, k -> age.get(k * stride)), Vector.of(points, k -> value.get(k * stride)));
        }
    }

    public static Summary of(Results results, String label, boolean page) {
        LifeTableResult table = results.ages();
        Hamilton hamilton =
                results.hamilton() == null ? null : results.hamilton().orNull();
        MatrixResult matrix = results.matrix();
        Curve none = new Curve(Vector.of(), Vector.of());
        int count = matrix != null
                ? matrix.classes().size()
                : results.collection() != null
                        ? results.collection().matrices()
                        : results.groups() != null
                                ? results.groups().members().size()
                                : table != null ? table.age().size() : 1;
        return new Summary(
                results.id(),
                results.name(),
                label,
                results.timeUnit(),
                results.basis(),
                page,
                count,
                matrix == null ? 1 : matrix.step(),
                Headline.of(results.growth(), results.longevity()),
                results.uncertainty() == null
                        ? null
                        : results.uncertainty().lambda().orNull(),
                results.environments() == null
                        ? null
                        : results.environments().logGrowthRate().orNull(),
                table == null ? none : Curve.of(table.age(), table.lx()),
                hamilton == null ? none : Curve.of(hamilton.age(), hamilton.survival()));
    }
}

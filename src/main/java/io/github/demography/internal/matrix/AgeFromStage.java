package io.github.demography.internal.matrix;

import io.github.demography.internal.value.Vector;
import java.util.stream.DoubleStream;

/**
 * A cohort followed through a stage model: l(x) = 1·Uˣc and φ(x) = 1·F Uˣc, until next to nobody is left.
 *
 * @param complete false if the cohort was still alive when the following stopped
 */
public record AgeFromStage(Vector survivorship, Vector births, boolean complete) {
    private static final int MOST_STEPS = 50_000;
    private static final double MOST_OPERATIONS = 1e9;
    private static final double NOBODY = 1e-12;

    public static AgeFromStage of(ProjectionMatrix.Split split, Vector cohort) {
        int steps = Generations.isImmortal(split.u())
                ? 1000
                : (int) Math.min(MOST_STEPS, MOST_OPERATIONS / (split.u().nonZeros() + 1));
        double[] fertility = split.f().columnSums().toArray();
        DoubleStream.Builder alive = DoubleStream.builder();
        DoubleStream.Builder born = DoubleStream.builder();
        double[] state = cohort.toArray();
        double[] next = new double[state.length];
        double lifetimeBirths = 0;
        boolean complete = false;
        for (int x = 0; x < steps && !complete; x++) {
            double l = 0;
            double phi = 0;
            for (int j = 0; j < state.length; j++) {
                l += state[j];
                phi += fertility[j] * state[j];
            }
            if (l > 1e100) {
                break;
            }
            if (l > 0) {
                alive.add(l);
                born.add(phi);
            }
            lifetimeBirths += phi;
            complete = l == 0 || (l < NOBODY && x >= state.length && phi <= NOBODY * lifetimeBirths);
            split.u().timesInto(state, next);
            System.arraycopy(next, 0, state, 0, state.length);
        }
        return new AgeFromStage(
                Vector.of(alive.build().toArray()), Vector.of(born.build().toArray()), complete);
    }
}

package io.github.demography.internal.problem;

import org.jspecify.annotations.Nullable;

/** Stops the work on one model. It carries its cause unless the errors are already among the model's {@link Problems}. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Problem problem;

    public Refusal(Code code, Position position, String message) {
        super(message, null, false, false);
        problem = new Problem(Severity.ERROR, code, "", position, message);
    }

    Refusal() {
        super("the input has errors", null, false, false);
        problem = null;
    }

    @Nullable
    Problem problem() {
        return problem;
    }
}

package io.github.demography.internal.value;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A result that either exists or is undefined for a stated reason. */
public sealed interface Value<T> {
    record Defined<T>(T value) implements Value<T> {}

    /** The reason is a clause that can follow "undefined, because". */
    record Undefined<T>(String reason) implements Value<T> {}

    static <T> Value<T> of(T value) {
        return new Defined<>(value);
    }

    static <T> Value<T> undefined(String reason) {
        return new Undefined<>(reason);
    }

    static Value<Double> finite(double value) {
        return Double.isFinite(value) ? of(value) : undefined(Numbers.OUT_OF_RANGE);
    }

    static <T> Value<T> when(boolean exists, Supplier<T> value, String reasonOtherwise) {
        return exists ? of(value.get()) : undefined(reasonOtherwise);
    }

    default boolean isDefined() {
        return this instanceof Defined<T>;
    }

    default T get() {
        if (this instanceof Defined<T> defined) {
            return defined.value();
        }
        throw new IllegalStateException("undefined, because " + reason());
    }

    default @Nullable T orNull() {
        return isDefined() ? get() : null;
    }

    default T orElse(T other) {
        return isDefined() ? get() : other;
    }

    /** Why the value is undefined; empty if it is defined. */
    default String reason() {
        return "";
    }

    default <R> Value<R> map(Function<T, R> function) {
        return isDefined() ? of(function.apply(get())) : undefined(reason());
    }

    default <R> Value<R> flatMap(Function<T, Value<R>> function) {
        return isDefined() ? function.apply(get()) : undefined(reason());
    }

    default Value<T> require(Predicate<T> condition, String reasonOtherwise) {
        return !isDefined() || condition.test(get()) ? this : undefined(reasonOtherwise);
    }
}

package io.github.demography.internal.yaml;

import io.github.demography.internal.value.Numbers;
import java.util.List;
import java.util.stream.Collectors;

/** What may stand under a key. */
public sealed interface Shape {
    /** A key of the model file. */
    record Key(String name, Shape shape, boolean required, String description) {}

    /** Any single value. */
    record Text() implements Shape {}

    /** A path relative to the model file. */
    record FileName() implements Shape {}

    record Flag() implements Shape {}

    /** A number from min to max; {@code open} leaves out the ends. */
    record Quantity(double min, double max, boolean open, boolean whole) implements Shape {}

    record Choice(List<String> values) implements Shape {}

    record ListOf(Shape item) implements Shape {}

    /** Keys of the user's choice. */
    record MapOf(Shape value) implements Shape {}

    record Fields(List<Key> keys) implements Shape {}

    /** Shapes of which at most one is a single value, one a list and one a block of keys. */
    record Either(List<Shape> options) implements Shape {}

    /** In the words of messages and of the manual. */
    default String describe() {
        if (this instanceof Quantity q) {
            String kind = q.whole() ? "a whole number" : "a number";
            if (Double.isFinite(q.max())) {
                return kind
                        + (q.open() ? " above " : " from ")
                        + Numbers.exact(q.min())
                        + (q.open() ? " and below " : " to ")
                        + Numbers.exact(q.max());
            }
            return kind + (Double.isFinite(q.min()) ? (q.open() ? " above " : " from ") + Numbers.exact(q.min()) : "");
        }
        if (this instanceof Choice choice) {
            return "one of " + String.join(", ", choice.values());
        }
        if (this instanceof Either either) {
            return either.options().stream().map(Shape::describe).collect(Collectors.joining(", or "));
        }
        if (this instanceof ListOf list) {
            return list.item() instanceof ListOf ? "a list of rows" : "a list";
        }
        return this instanceof Text
                ? "text"
                : this instanceof FileName ? "a file name" : this instanceof Flag ? "true or false" : "a block of keys";
    }
}

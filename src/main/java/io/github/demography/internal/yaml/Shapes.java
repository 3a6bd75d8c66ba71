package io.github.demography.internal.yaml;

import java.util.List;
import java.util.stream.Stream;

/** Short names for writing down shapes. */
public final class Shapes {
    public static final Shape TEXT = new Shape.Text();
    public static final Shape FILE = new Shape.FileName();
    public static final Shape FLAG = new Shape.Flag();
    public static final Shape NUMBER =
            new Shape.Quantity(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, false);
    public static final Shape AMOUNT = new Shape.Quantity(0, Double.POSITIVE_INFINITY, false, false);
    public static final Shape POSITIVE = new Shape.Quantity(0, Double.POSITIVE_INFINITY, true, false);
    public static final Shape PROBABILITY = new Shape.Quantity(0, 1, false, false);
    public static final Shape COUNT = new Shape.Quantity(1, Double.POSITIVE_INFINITY, false, true);
    public static final Shape WHOLE = new Shape.Quantity(0, Double.POSITIVE_INFINITY, false, true);

    private Shapes() {}

    public static Shape.Key optional(String name, Shape shape, String description) {
        return new Shape.Key(name, shape, false, description);
    }

    public static Shape.Key required(String name, Shape shape, String description) {
        return new Shape.Key(name, shape, true, description);
    }

    public static Shape.Fields fields(Shape.Key... keys) {
        return new Shape.Fields(List.of(keys));
    }

    public static Shape.Fields fields(List<Shape.Key> first, Shape.Key... more) {
        return new Shape.Fields(Stream.concat(first.stream(), Stream.of(more)).toList());
    }

    public static Shape choice(String... values) {
        return new Shape.Choice(List.of(values));
    }

    public static Shape listOf(Shape item) {
        return new Shape.ListOf(item);
    }

    public static Shape either(Shape... options) {
        return new Shape.Either(List.of(options));
    }

    public static Shape oneOrMore(Shape item) {
        return either(item, listOf(item));
    }
}

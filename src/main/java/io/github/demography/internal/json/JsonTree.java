package io.github.demography.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.demography.internal.value.Vector;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON document as it was read. */
public sealed interface JsonTree {
    record Fields(Map<String, JsonTree> fields) implements JsonTree {}

    record Items(List<JsonTree> items) implements JsonTree {}

    /** An array of numbers alone, which takes far less memory this way. */
    record Series(Vector values) implements JsonTree {}

    /** A number, a text, true or false. */
    record Leaf(Object value) implements JsonTree {}

    record Nothing() implements JsonTree {}

    static JsonTree read(InputStream stream) throws IOException {
        try (JsonParser parser = JsonWriter.FACTORY.createParser(stream)) {
            return read(parser, parser.nextToken());
        }
    }

    private static JsonTree read(JsonParser parser, @Nullable JsonToken token) throws IOException {
        if (token == null) {
            throw new IOException("the JSON ends too early");
        }
        if (token == JsonToken.START_OBJECT) {
            Map<String, JsonTree> fields = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                fields.put(name, read(parser, parser.nextToken()));
            }
            return new Fields(fields);
        }
        if (token == JsonToken.START_ARRAY) {
            List<JsonTree> items = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                items.add(read(parser, next));
            }
            boolean numbers = !items.isEmpty()
                    && items.stream().allMatch(item -> item instanceof Leaf leaf && leaf.value() instanceof Double);
            return numbers
                    ? new Series(Vector.of(items.size(), i -> (Double) ((Leaf) items.get(i)).value()))
                    : new Items(items);
        }
        if (token == JsonToken.VALUE_NULL) {
            return new Nothing();
        }
        return new Leaf(
                token.isNumeric()
                        ? Double.valueOf(parser.getDoubleValue())
                        : token.isBoolean() ? Boolean.valueOf(parser.getBooleanValue()) : parser.getText());
    }

    default JsonTree get(String key) {
        return this instanceof Fields object ? object.fields().getOrDefault(key, new Nothing()) : new Nothing();
    }

    /** The entries of an array; none for anything else. */
    default List<JsonTree> entries() {
        if (this instanceof Series series) {
            return IntStream.range(0, series.values().size())
                    .<JsonTree>mapToObj(i -> new Leaf(series.values().get(i)))
                    .toList();
        }
        return this instanceof Items array ? array.items() : List.of();
    }
}

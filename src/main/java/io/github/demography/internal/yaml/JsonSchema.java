package io.github.demography.internal.yaml;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;

/** A shape as a JSON Schema (draft 7), from which editors complete keys and show their descriptions. */
public final class JsonSchema {
    private JsonSchema() {}

    public static void write(JsonGenerator json, Shape root) throws IOException {
        json.writeStartObject();
        json.writeStringField("$schema", "http://json-schema.org/draft-07/schema#");
        json.writeStringField("title", "Demography model");
        members(json, root);
        json.writeEndObject();
    }

    private static void object(JsonGenerator json, Shape shape) throws IOException {
        json.writeStartObject();
        members(json, shape);
        json.writeEndObject();
    }

    private static void strings(JsonGenerator json, String name, List<String> values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values.toArray(String[]::new), 0, values.size());
    }

    private static void members(JsonGenerator json, Shape shape) throws IOException {
        if (shape instanceof Shape.Fields fields) {
            fields(json, fields);
        } else if (shape instanceof Shape.Either either) {
            json.writeArrayFieldStart("anyOf");
            for (Shape option : either.options()) {
                object(json, option);
            }
            json.writeEndArray();
        } else if (shape instanceof Shape.ListOf list) {
            json.writeStringField("type", "array");
            json.writeFieldName("items");
            object(json, list.item());
        } else if (shape instanceof Shape.MapOf map) {
            json.writeStringField("type", "object");
            json.writeFieldName("additionalProperties");
            object(json, map.value());
        } else if (shape instanceof Shape.Choice choice) {
            strings(json, "enum", choice.values());
        } else if (shape instanceof Shape.Quantity quantity) {
            json.writeStringField("type", quantity.whole() ? "integer" : "number");
            if (Double.isFinite(quantity.min())) {
                json.writeNumberField(quantity.open() ? "exclusiveMinimum" : "minimum", quantity.min());
            }
            if (Double.isFinite(quantity.max())) {
                json.writeNumberField(quantity.open() ? "exclusiveMaximum" : "maximum", quantity.max());
            }
        } else {
            strings(
                    json,
                    "type",
                    shape instanceof Shape.Flag
                            ? List.of("boolean")
                            : shape instanceof Shape.FileName
                                    ? List.of("string")
                                    : List.of("string", "number", "boolean"));
        }
    }

    private static void fields(JsonGenerator json, Shape.Fields fields) throws IOException {
        List<String> required = fields.keys().stream()
                .filter(Shape.Key::required)
                .map(Shape.Key::name)
                .toList();
        strings(json, "type", required.isEmpty() ? List.of("object", "null") : List.of("object"));
        json.writeBooleanField("additionalProperties", false);
        if (!required.isEmpty()) {
            strings(json, "required", required);
        }
        json.writeObjectFieldStart("properties");
        for (Shape.Key key : fields.keys()) {
            json.writeObjectFieldStart(key.name());
            json.writeStringField("description", key.description());
            members(json, key.shape());
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}

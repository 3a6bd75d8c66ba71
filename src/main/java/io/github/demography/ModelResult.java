package io.github.demography;

import io.github.demography.internal.analysis.Results;
import io.github.demography.internal.json.JsonWriter;
import io.github.demography.internal.json.Members;
import io.github.demography.internal.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The results of one model, by their paths in results.json. Immutable. */
public final class ModelResult {
    private final String id;
    private final @Nullable Results results;
    private final List<Diagnostic> diagnostics;

    ModelResult(String id, @Nullable Results results, List<Diagnostic> diagnostics) {
        this.id = id;
        this.results = results;
        this.diagnostics = diagnostics;
    }

    /** The name of the model's file without its extension, followed for a group by {@code /} and its value. */
    public String id() {
        return id;
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The number at a path such as {@code growth.lambda} or {@code stable.distribution.0}; empty if there is none. */
    public OptionalDouble number(String path) {
        return find(path).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Why there is no number at a path; empty if there is one. */
    public Optional<String> whyUndefined(String path) {
        return Optional.of(find(path)).filter(value -> !value.isDefined()).map(Value::reason);
    }

    /** The text of results.json; empty if an error stopped the model. */
    public Optional<String> json() {
        return Optional.ofNullable(results).map(JsonWriter::text);
    }

    private Value<Double> find(String path) {
        return results == null ? Value.undefined("an error stopped the model") : Members.number(results, path);
    }
}

package io.github.demography.internal.model;

/** What a model file says about itself. Description and citation may be empty. */
public record Heading(String name, String description, String citation, String timeUnit) {
    public Heading of(String part) {
        return new Heading(name + ": " + part, description, citation, timeUnit);
    }
}

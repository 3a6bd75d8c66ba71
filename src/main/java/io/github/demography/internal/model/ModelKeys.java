package io.github.demography.internal.model;

import static io.github.demography.internal.yaml.Shapes.AMOUNT;
import static io.github.demography.internal.yaml.Shapes.COUNT;
import static io.github.demography.internal.yaml.Shapes.FILE;
import static io.github.demography.internal.yaml.Shapes.FLAG;
import static io.github.demography.internal.yaml.Shapes.NUMBER;
import static io.github.demography.internal.yaml.Shapes.POSITIVE;
import static io.github.demography.internal.yaml.Shapes.PROBABILITY;
import static io.github.demography.internal.yaml.Shapes.TEXT;
import static io.github.demography.internal.yaml.Shapes.WHOLE;
import static io.github.demography.internal.yaml.Shapes.choice;
import static io.github.demography.internal.yaml.Shapes.fields;
import static io.github.demography.internal.yaml.Shapes.listOf;
import static io.github.demography.internal.yaml.Shapes.oneOrMore;
import static io.github.demography.internal.yaml.Shapes.optional;
import static io.github.demography.internal.yaml.Shapes.required;

import com.fasterxml.jackson.core.JsonGenerator;
import io.github.demography.internal.json.JsonWriter;
import io.github.demography.internal.yaml.JsonSchema;
import io.github.demography.internal.yaml.Shape;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** The one definition of a model file's keys. It feeds the reader, the JSON Schema and the reference page. */
public final class ModelKeys {
    private static final List<Shape.Key> HEADING = List.of(
            optional("name", TEXT, "The title of the model's page. The default is the model's id."),
            optional("description", TEXT, "A few sentences shown under the title."),
            optional("citation", TEXT, "Where the data come from."),
            optional("timeUnit", TEXT, "The unit of ages and times, in the singular. The default is year."));

    private static final Shape CHANGE = fields(
            optional("rate", choice("survival", "fertility"), "The vital rate that changes."),
            optional(
                    "ages",
                    oneOrMore(AMOUNT),
                    "The first and the last age at which it changes, or one age. The default is all."),
            optional("classes", oneOrMore(TEXT), "The classes in which it changes. The default is all."),
            optional("parameter", TEXT, "A parameter of the matrix that changes, in place of a rate."),
            optional("multiply", AMOUNT, "The factor: 0.9 lowers the value by a tenth."),
            optional("add", NUMBER, "The amount added."),
            optional("set", NUMBER, "The new value."));

    private static final List<Shape.Key> ANALYSES = List.of(
            optional(
                    "projection",
                    fields(
                            optional(
                                    "initial",
                                    oneOrMore(AMOUNT),
                                    "The starting number in each class, or a total in the stable distribution."),
                            optional(
                                    "steps",
                                    COUNT,
                                    "The number of steps. The default is 50, or twice the number of classes up to 200.")),
                    "The start and length of projections and simulations."),
            optional(
                    "uncertainty",
                    fields(
                            optional(
                                    "replicates",
                                    WHOLE,
                                    "The number of bootstrap samples. The default is 1000, and 0 turns the bootstrap off."),
                            optional(
                                    "level",
                                    new Shape.Quantity(0, 1, true, false),
                                    "The coverage of the intervals. The default is 0.95.")),
                    "The bootstrap, which runs wherever there are counts or records."),
            optional(
                    "mortalityLaws",
                    fields(
                            optional(
                                    "fit",
                                    listOf(SourceKeys.LAW),
                                    "The laws to fit. The default is all; an empty list turns fitting off."),
                            optional("use", SourceKeys.LAW, "The fitted law that replaces the raw survival.")),
                    "Mortality laws, which are fitted wherever there are counts or records."),
            optional(
                    "scenarios",
                    listOf(fields(
                            required("name", TEXT, "The name of the scenario."),
                            required("change", oneOrMore(CHANGE), "Its changes, made in order."))),
                    "Named changes to the vital rates, compared with the baseline."),
            optional(
                    "compareWith",
                    FILE,
                    "Another model file, or a table. The difference in growth is traced to the rates."),
            optional(
                    "simplify",
                    fields(
                            optional(
                                    "classes",
                                    listOf(TEXT),
                                    "The first age or class of each merged class. The default is newborn, immature and adult.")),
                    "Sets the model against itself with constant rates and with few classes."),
            optional(
                    "maternalAge",
                    fields(
                            required(
                                    "until",
                                    POSITIVE,
                                    "The age up to which a young's survival depends on its mother's age."),
                            required(
                                    "logitSlope",
                                    NUMBER,
                                    "The change in the logit of that survival for each time unit of her age."),
                            required("referenceAge", AMOUNT, "The mother's age at which the table's survival holds.")),
                    "An effect of the mother's age on the survival of her young."),
            optional(
                    "orphans",
                    fields(
                            required("weaning", COUNT, "The number of steps for which a young depends on its mother."),
                            optional(
                                    "survival",
                                    PROBABILITY,
                                    "The factor on its survival in each such step that ends with her dead. The default is 0."),
                            optional(
                                    "calibrate",
                                    FLAG,
                                    "Whether early survival is rescaled so that growth stays the table's.")),
                    "An effect of the mother's death on the survival of her young."),
            optional(
                    "densityDependence",
                    fields(
                            required(
                                    "form",
                                    choice("ricker", "beverton-holt", "ceiling"),
                                    "A factor exp(-bN), a factor 1/(1 + bN), or a cap on the total N."),
                            optional(
                                    "rate",
                                    choice("fertility", "survival"),
                                    "The rate that the factor multiplies. The default is fertility."),
                            optional("strength", POSITIVE, "The b of the factor."),
                            optional("capacity", SourceKeys.CAPACITY, "The cap of a ceiling.")),
                    "Crowding, by the total number of individuals."),
            optional(
                    "individualBased",
                    fields(
                            optional("replicates", COUNT, "The number of simulated populations. The default is 2000."),
                            SourceKeys.THRESHOLD),
                    "Simulates whole individuals, with chance births and deaths."),
            optional(
                    "expect",
                    new Shape.MapOf(fields(
                            optional("min", NUMBER, "The least value that passes."),
                            optional("max", NUMBER, "The greatest value that passes."))),
                    "Bounds on results, by their path in results.json. The build fails outside them."),
            optional(
                    "pages",
                    oneOrMore(TEXT),
                    "The rows of a collection, or the groups among more than 24, that get a full page."),
            optional(
                    "seed",
                    new Shape.Quantity(0, Integer.MAX_VALUE, false, true),
                    "The seed of all random numbers. The default is 1."));

    public static final Shape.Fields ROOT = new Shape.Fields(
            Stream.of(HEADING, SourceKeys.ALL, ANALYSES).flatMap(List::stream).toList());

    private ModelKeys() {}

    public static String schema() throws IOException {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = JsonWriter.generator(out)) {
            JsonSchema.write(json, ROOT);
        }
        return out + "\n";
    }
}

package io.github.demography.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.github.demography.internal.value.Numbers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** CSV that spreadsheets can open safely: text that one would run as a formula gets an apostrophe in front. */
public final class Csv {
    public static final String UNDEFINED = "NA";

    private Csv() {}

    public static Destination.Content of(List<String> header, Supplier<Stream<List<String>>> rows) {
        return out -> {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            Stream.concat(Stream.of(header), rows.get())
                    .forEachOrdered(
                            row -> csv.writeRecord(row.stream().map(Csv::inert).toList()));
            csv.flush();
        };
    }

    public static String number(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : UNDEFINED;
    }

    private static String inert(String text) {
        boolean formula = !text.isEmpty()
                && "=+-@\t\r".indexOf(text.charAt(0)) >= 0
                && !(text.charAt(0) == '-' && text.chars().allMatch(c -> "0123456789.eE-".indexOf(c) >= 0));
        return formula ? "'" + text : text;
    }
}

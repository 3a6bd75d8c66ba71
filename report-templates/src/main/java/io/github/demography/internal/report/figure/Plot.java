package io.github.demography.internal.report.figure;

import io.github.demography.internal.output.Csv;
import io.github.demography.internal.output.Destination;
import io.github.demography.internal.value.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lines, bands, bars and points over two axes. */
public record Plot(Axis x, Axis y, List<Series> series) implements Drawing {
    /** Series that are null are left out. */
    public static Plot of(Axis x, Axis y, @Nullable Series... series) {
        return new Plot(x, y, Stream.of(series).filter(Objects::nonNull).toList());
    }

    /** A bar for each name, the first at the top. Each of the sets of values has its own colour, and they stand side by side. */
    public static Plot rows(Axis values, String title, List<String> names, List<String> legend, List<Vector> sets) {
        int n = names.size();
        return new Plot(
                values,
                Axis.names(
                        title,
                        IntStream.range(0, n)
                                .mapToObj(k -> names.get(n - 1 - k))
                                .toList()),
                IntStream.range(0, sets.size())
                        .mapToObj(k -> Series.of(
                                legend.get(k), Series.Style.ROWS, sets.get(k), Vector.of(n, i -> n - 1 - i), k))
                        .toList());
    }

    @Override
    public Svg draw(String idPrefix) {
        return new PlotPainter(this).paint(idPrefix);
    }

    @Override
    public Destination.Content data() {
        List<List<String>> rows = new ArrayList<>();
        for (Series one : series) {
            for (int i = 0; i < one.x().size() && one.style() != Series.Style.GUIDE; i++) {
                rows.add(List.of(
                        one.name(),
                        x.exact(one.x().get(i)),
                        y.exact(one.y().get(i)),
                        one.upper().size() > 0 ? y.exact(one.upper().get(i)) : ""));
            }
        }
        return Csv.of(List.of("series", x.title(), y.title(), "upper end"), rows.size(), rows::get);
    }
}

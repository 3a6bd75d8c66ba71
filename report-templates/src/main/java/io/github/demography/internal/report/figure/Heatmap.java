package io.github.demography.internal.report.figure;

import io.github.demography.internal.output.Csv;
import io.github.demography.internal.output.Destination;
import io.github.demography.internal.value.Matrix;
import io.github.demography.internal.value.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.HeatMapStyler;

/** A matrix with "from" in columns, "to" in rows and row 1 at the top. Zeros are blank. Values of both signs get a diverging scale. */
public record Heatmap(List<String> classes, Matrix values) implements Drawing {
    /** A larger matrix is drawn in blocks, each with its entry that is furthest from 0. */
    public static final int MOST_CELLS = 120;
    private static final int WIDTH = 520;
    private static final int SHADES = 64;

    @Override
    public Svg draw(String idPrefix) {
        Fonts.text();
        int block = (values.size() + MOST_CELLS - 1) / MOST_CELLS;
        int n = (values.size() + block - 1) / block;
        Matrix shown = block == 1 ? values : Matrix.of(n, (i, j) -> extreme(i * block, j * block, block));
        double top = Math.max(Math.max(shown.max(), -shown.min()), 1e-300);
        boolean signed = shown.min() < 0;
        List<Number[]> cells = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (shown.get(i, j) != 0) { cells.add(new Number[] {j, n - 1 - i, Math.rint(shown.get(i, j) / top * SHADES) / SHADES}); }
            }
        }
        // Cells of one shade then make one path. The cell outside the grid is not drawn, and keeps the list from being empty.
        cells.sort(Comparator.comparingDouble(cell -> cell[2].doubleValue()));
        cells.add(new Number[] {n, n, 1.0});
        List<String> names = IntStream.range(0, n).mapToObj(k -> "\u200B" + Fonts.fit(classes.get(k * block), 14)).toList();
        int every = n <= 16 ? 1 : n <= 32 ? 2 : n <= 60 ? 5 : 10;
        List<String> labels = IntStream.range(0, n).mapToObj(k -> k % every == 0 ? names.get(k) : "\u200B").toList();
        double widest = labels.stream().mapToDouble(Fonts::width).max().orElse(0);
        boolean turned = (widest + 6) * n / every > 350 - widest;
        int height = 400 + (turned ? (int) (0.3 * widest) : 0);
        HeatMapChart chart = new HeatMapChart(WIDTH, height);
        style(chart.getStyler(), signed, top, turned);
        chart.setXAxisTitle("From class");
        chart.setYAxisTitle("To class");
        chart.addSeries("values", labels, IntStream.range(0, n).mapToObj(k -> labels.get(n - 1 - k)).toList(), cells);
        SvgCanvas canvas = new SvgCanvas(idPrefix);
        chart.paint(canvas, WIDTH, height);
        return canvas.finish(WIDTH, height);
    }

    private static void style(HeatMapStyler styler, boolean signed, double top, boolean turned) {
        Palette.apply(styler);
        styler.setRangeColors(signed ? Palette.diverging() : Palette.sequential()).setMin(signed ? -1 : 0).setMax(1).setGradientColorColumnWeight(14).setGradientColorColumnHeight(220)
                .setHeatMapDecimalValueFormatter(share -> Numbers.rounded(share * top, 2));
        styler.setPlotContentSize(1).setLegendBorderColor(Palette.CLEAR).setLegendBackgroundColor(Palette.CLEAR);
        styler.setPlotGridLinesVisible(false).setAxisTicksMarksVisible(false).setXAxisTickMarkSpacingHint(1).setYAxisTickMarkSpacingHint(1).setXAxisLabelRotation(turned ? 90 : 0)
                .setXAxisLabelAlignmentVertical(AxesChartStyler.TextAlignment.Right);
    }

    private double extreme(int row, int column, int block) {
        double extreme = 0;
        for (int i = row; i < Math.min(values.size(), row + block); i++) {
            for (int j = column; j < Math.min(values.size(), column + block); j++) { extreme = Math.abs(values.get(i, j)) > Math.abs(extreme) ? values.get(i, j) : extreme; }
        }
        return extreme;
    }

    @Override
    public Destination.Content data() { return csvOf(classes, values); }

    static Destination.Content csvOf(List<String> classes, Matrix matrix) {
        return Csv.of(Stream.concat(Stream.of("to \\ from"), classes.stream()).toList(), () -> IntStream.range(0, matrix.size())
                .mapToObj(i -> Stream.concat(Stream.of(classes.get(i)), Arrays.stream(matrix.row(i).toArray()).mapToObj(Csv::number)).toList()));
    }
}

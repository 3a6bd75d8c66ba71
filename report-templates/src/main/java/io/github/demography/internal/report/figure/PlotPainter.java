package io.github.demography.internal.report.figure;

import io.github.demography.internal.value.Vector;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws a plot with XChart, and below it a legend that wraps, which XChart's does not. */
final class PlotPainter {
    private static final int WIDTH = 520;
    private static final int MOST_POINTS = 1500;
    private static final int LEGEND_ROW = 20;

    private final Plot plot;
    private final Scale x;
    private final Scale y;
    private final int height;
    private final XYChart chart;
    private int added;

    PlotPainter(Plot plot) {
        Fonts.text();
        this.plot = plot;
        x = new Scale(plot.x(), all(Series::x), false, has(Series.Style.BARS) > 0);
        y = new Scale(
                plot.y(),
                all(one -> Vector.of(DoubleStream.concat(
                                Arrays.stream(one.y().toArray()),
                                Arrays.stream(one.upper().toArray()))
                        .toArray())),
                true,
                has(Series.Style.ROWS) > 0);
        height = plot.y().kind() == Axis.Kind.NAMES
                ? Math.min(520, 110 + 28 * plot.y().names().size())
                : 320;
        chart = new XYChart(WIDTH, height);
    }

    private Vector all(Function<Series, Vector> part) {
        return Vector.of(plot.series().stream()
                .flatMapToDouble(one -> Arrays.stream(part.apply(one).toArray()))
                .toArray());
    }

    private long has(Series.Style style) {
        return plot.series().stream().filter(one -> one.style() == style).count();
    }

    Svg paint(String idPrefix) {
        XYStyler styler = chart.getStyler();
        Palette.apply(styler);
        styler.setLegendVisible(false).setPlotContentSize(0.96).setMarkerSize(has(Series.Style.CLOUD) > 0 ? 4 : 7);
        styler.setXAxisMin(x.min())
                .setXAxisMax(x.max())
                .setYAxisMin(y.min())
                .setYAxisMax(y.max())
                .setXAxisTickMarkSpacingHint(x.spacingWithin(plot.y().kind() == Axis.Kind.NAMES ? 200 : WIDTH - 140))
                .setYAxisTickMarkSpacingHint(y.spacingWithin(height - 85))
                .setXAxisTickLabelsFormattingFunction(x::label)
                .setYAxisTickLabelsFormattingFunction(y::label)
                .setPlotGridHorizontalLinesVisible(plot.y().kind() != Axis.Kind.NAMES);
        styler.setYAxisTitleVisible(!y.title().isEmpty());
        chart.setXAxisTitle(Fonts.fit(x.title(), 56));
        chart.setYAxisTitle(Fonts.fit(y.title(), 38));
        // Where all values are evenly spaced XChart puts its ticks on them; these unseen points prevent that.
        add(new double[] {x.min() + 0.013, x.min() + 0.04}, new double[] {y.min() + 0.013, y.min() + 0.04})
                .setLineStyle(SeriesLines.NONE);
        plot.series().stream()
                .filter(one -> one.x().size() + one.y().size() > 0)
                .forEach(this::add);
        SvgCanvas canvas = new SvgCanvas(idPrefix);
        chart.paint(canvas, WIDTH, height);
        return canvas.finish(WIDTH, height + legend(canvas));
    }

    private XYSeries add(double[] xs, double[] ys) {
        XYSeries series = chart.addSeries("s" + added++, xs, ys);
        series.setMarker(SeriesMarkers.NONE);
        return series;
    }

    private void add(Series one) {
        int size = one.x().size();
        int stride = one.style() == Series.Style.CLOUD ? size / (3 * MOST_POINTS) + 1 : size / MOST_POINTS + 1;
        int[] kept = one.style() == Series.Style.GUIDE
                ? new int[0]
                : IntStream.range(0, size)
                        .filter(i -> i % stride == 0
                                && Double.isFinite(one.x().get(i))
                                && (one.upper().size() > 0
                                        ? Double.isFinite(one.upper().get(i))
                                        : Double.isFinite(one.y().get(i))))
                        .toArray();
        double[] xs =
                Arrays.stream(kept).mapToDouble(i -> x.position(one.x().get(i))).toArray();
        double[] ys =
                Arrays.stream(kept).mapToDouble(i -> y.position(one.y().get(i))).toArray();
        if (kept.length == 0 && one.style() != Series.Style.GUIDE) {
            return;
        }
        switch (one.style()) {
            case GUIDE ->
                stroke(
                        one,
                        size == 0
                                ? add(
                                        new double[] {x.min(), x.max()},
                                        Vector.filled(2, y.position(one.y().get(0)))
                                                .toArray())
                                : add(
                                        Vector.filled(2, x.position(one.x().get(0)))
                                                .toArray(),
                                        new double[] {y.min(), y.max()}));
            case BAND, AREA ->
                fill(
                        one,
                        IntStream.range(0, 2 * xs.length)
                                .mapToDouble(k -> xs[Math.min(k, 2 * xs.length - 1 - k)])
                                .toArray(),
                        IntStream.range(0, 2 * xs.length)
                                .mapToDouble(k -> k < xs.length
                                        ? ys[k]
                                        : y.position(one.upper().get(kept[2 * xs.length - 1 - k])))
                                .toArray());
            case BARS -> fill(one, across(one, xs, false), along(ys, y.position(0)));
            case ROWS -> fill(one, along(xs, x.position(0)), across(one, ys, true));
            case POINTS, CLOUD ->
                add(xs, ys)
                        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
                        .setMarker(SeriesMarkers.CIRCLE)
                        .setMarkerColor(colorOf(one));
            default -> {
                XYSeries line = stroke(one, add(xs, ys));
                if (xs.length == 1
                        || (xs.length <= 12
                                && one.style() == Series.Style.LINE
                                && plot.series().size() <= 4)) {
                    line.setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colorOf(one));
                }
            }
        }
    }

    /** The bars of a series are one outline, like a comb, and the series share each position's width. */
    private double[] across(Series one, double[] centres, boolean downwards) {
        double gap = IntStream.range(1, centres.length)
                .mapToDouble(i -> Math.abs(centres[i] - centres[i - 1]))
                .min()
                .orElse(0.8);
        List<Series> together = plot.series().stream()
                .filter(other -> other.style() == one.style())
                .toList();
        int place = downwards ? together.size() - 1 - together.indexOf(one) : together.indexOf(one);
        double width = 0.8 * gap / together.size();
        return IntStream.range(0, 4 * centres.length)
                .mapToDouble(k -> centres[k / 4] - 0.4 * gap + width * (place + (k % 4 < 2 ? 0 : 1)))
                .toArray();
    }

    private static double[] along(double[] ends, double zero) {
        return IntStream.range(0, 4 * ends.length)
                .mapToDouble(k -> k % 4 == 0 || k % 4 == 3 ? zero : ends[k / 4])
                .toArray();
    }

    private static Color colorOf(Series one) {
        return switch (one.style()) {
            case BAND -> Palette.faded(one.color(), 56);
            case CLOUD, THIN -> Palette.faded(one.color(), 120);
            default -> Palette.color(one.color());
        };
    }

    private static java.awt.BasicStroke strokeOf(Series one) {
        return Palette.stroke(
                one.color(),
                one.style() == Series.Style.GUIDE || one.style() == Series.Style.THIN ? 1.2f : 2.2f,
                one.style() == Series.Style.DASHED || one.style() == Series.Style.GUIDE);
    }

    private static XYSeries stroke(Series one, XYSeries series) {
        series.setLineColor(colorOf(one))
                .setLineStyle(strokeOf(one))
                .setLineWidth(strokeOf(one).getLineWidth());
        return series;
    }

    private void fill(Series one, double[] xs, double[] ys) {
        add(xs, ys)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setLineStyle(SeriesLines.NONE)
                .setFillColor(colorOf(one));
    }

    /** Returns its height. */
    private int legend(SvgCanvas canvas) {
        double left = 16;
        int rows = 0;
        for (Series one : plot.series().stream()
                .filter(series -> !series.name().isEmpty()
                        && series.x().size() + series.y().size() > 0)
                .toList()) {
            String name = Fonts.fit(one.name(), 52);
            if (rows == 0 || left + 30 + Fonts.width(name) > WIDTH) {
                rows++;
                left = 16;
            }
            double middle = height + LEGEND_ROW * (rows - 0.5) - 4;
            canvas.setColor(colorOf(one));
            canvas.setStroke(strokeOf(one));
            switch (one.style()) {
                case BAND, AREA, BARS, ROWS -> canvas.fill(new Rectangle2D.Double(left, middle - 6, 22, 12));
                case POINTS, CLOUD -> canvas.fill(new Ellipse2D.Double(left + 8, middle - 3.5, 7, 7));
                default -> canvas.draw(new Line2D.Double(left, middle, left + 22, middle));
            }
            canvas.setColor(Palette.INK);
            canvas.drawString(name, (float) left + 28, (float) middle + 5);
            left += 44 + Fonts.width(name);
        }
        return rows * LEGEND_ROW;
    }
}

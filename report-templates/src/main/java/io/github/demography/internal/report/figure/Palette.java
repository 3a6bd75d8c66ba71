package io.github.demography.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.knowm.xchart.style.AxesChartStyler;

/** Colours that readers with any kind of colour vision can tell apart (Okabe and Ito's), and the look that all charts share. */
final class Palette {
    static final Color INK = new Color(0x222222);
    static final Color CLEAR = new Color(0, 0, 0, 0);
    private static final List<Color> LINES = IntStream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222, 0x8A8A8A)
            .mapToObj(Color::new)
            .toList();

    private Palette() {}

    static Color color(int index) {
        return LINES.get(index % LINES.size());
    }

    static Color faded(int index, int alpha) {
        return new Color((color(index).getRGB() & 0xFFFFFF) | (alpha << 24), true);
    }

    /** Once the colours run out, dashes tell lines apart. */
    static BasicStroke stroke(int index, float width, boolean dashed) {
        int round = index / LINES.size();
        float[] dashes = dashed || round == 1 ? new float[] {7, 4} : round > 1 ? new float[] {2, 3} : null;
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes, 0);
    }

    static Color[] sequential() {
        return IntStream.of(0xE4EFF8, 0xA5CDE8, 0x56A0D3, 0x1F6DB0, 0x0A3465)
                .mapToObj(Color::new)
                .toArray(Color[]::new);
    }

    static Color[] diverging() {
        return IntStream.of(0x9E3D00, 0xEBA268, 0xF3F3F3, 0x74B2DC, 0x0A4A85)
                .mapToObj(Color::new)
                .toArray(Color[]::new);
    }

    static void apply(AxesChartStyler styler) {
        styler.setBaseFont(Fonts.text())
                .setChartTitleFont(Fonts.text())
                .setLegendFont(Fonts.text())
                .setChartTitleVisible(false)
                .setChartFontColor(INK)
                .setChartBackgroundColor(Color.WHITE)
                .setPlotBackgroundColor(CLEAR)
                .setPlotBorderColor(new Color(0x999999))
                .setChartPadding(12);
        styler.setLocale(Locale.ROOT);
        styler.setAxisTitleFont(Fonts.text())
                .setAxisTickLabelsFont(Fonts.text())
                .setAxisTickLabelsColor(INK)
                .setAxisTickMarksColor(new Color(0x999999))
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotGridLinesColor(new Color(0xE8E8E8))
                .setPlotGridLinesStroke(new BasicStroke(1))
                .setPlotTicksMarksVisible(false);
    }
}

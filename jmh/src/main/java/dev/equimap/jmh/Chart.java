package dev.equimap.jmh;

import static dev.equimap.jmh.Tables.format;

import java.util.List;

/** Draws the summary as bars, on a logarithmic scale around a tie. */
final class Chart {
  private static final int WIDTH = 860;
  private static final int TOP = 76;
  private static final int ROW = 22;
  private static final int LABELS_END = 290;
  private static final int TIE = 400;
  private static final int PIXELS_PER_DOUBLING = 85;

  private Chart() {}

  static String draw(List<Cell> cells) {
    List<Summary> shown = Summary.of(cells);
    int bottom = TOP + ROW * shown.size();
    StringBuilder svg = new StringBuilder();
    svg.append(
        format(
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>\n",
            WIDTH, bottom + 16));
    svg.append("<rect width='100%' height='100%' fill='white'/>\n");
    svg.append(
        "<text x='16' y='24' font-size='15' font-weight='bold'>Equimap's speed over the usual map</text>\n");
    svg.append(
        format(
            "<text x='16' y='43' fill='#555'>Geometric means on JDK %d, with G1 and a 2 GB heap unless stated. Right of the line, Equimap is faster.</text>\n",
            Runtime.version().feature()));
    for (String tick : List.of("0.5", "1", "2", "4")) {
      double x = position(Double.parseDouble(tick));
      svg.append(
          format(
              "<path d='M%.0f %dV%d' stroke='%s'/>",
              x, TOP - 4, bottom, tick.equals("1") ? "#333" : "#e4e4e4"));
      svg.append(
          format(
              "<text x='%.0f' y='%d' text-anchor='middle' fill='#555'>%sx</text>\n",
              x, TOP - 9, tick));
    }
    for (int row = 0; row < shown.size(); row++) {
      svg.append(bar(shown.get(row), TOP + ROW * row));
    }
    return svg.append("</svg>\n").toString();
  }

  private static String bar(Summary line, int y) {
    double ratio = line.mean(cell -> cell.speedOver(line.usualPeer()));
    double end = position(ratio);
    return format(
            "<text x='%d' y='%d' text-anchor='end'>%s</text>", LABELS_END, y + 14, line.label())
        + format(
            "<rect x='%.1f' y='%d' width='%.1f' height='15' fill='%s'/>",
            Math.min(end, TIE), y + 2, Math.abs(end - TIE), end >= TIE ? "#2b6cb0" : "#dd6b20")
        + format(
            "<text x='%.1f' y='%d'>%.2fx %s</text>\n",
            Math.max(end, TIE) + 6, y + 14, ratio, line.usualPeer().label);
  }

  private static double position(double ratio) {
    return TIE + PIXELS_PER_DOUBLING * Math.log(ratio) / Math.log(2);
  }
}

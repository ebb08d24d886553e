package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The page's two bar charts. */
public final class Charts {
  /** A bar whose {@code size} is a percentage of the longest possible. */
  public record Bar(String label, String value, String size, boolean highlighted) {}

  private Charts() {}

  /** The value, between what chance would serve and what nothing can beat. */
  public static List<Bar> value(Summary summary) {
    var wishes = summary.report().wishes().max(summary.result().bound());
    return List.of(
        bar("A random program", summary.random(), wishes, false),
        bar("This program", summary.result().value(), wishes, true),
        bar("Proven upper bound", summary.result().bound(), wishes, false),
        bar("All wishes", summary.report().wishes(), wishes, false));
  }

  /** Voters by how well they are served. The lowest bands are dropped while they are empty. */
  public static List<Bar> service(Summary summary) {
    var bands = summary.report().distribution();
    int top = bands.size() - 1;
    int first = 0;
    while (first < top / 2 && bands.get(first).signum() == 0) {
      first++;
    }
    var bars = new ArrayList<Bar>();
    for (int band = top; band >= first; band--) {
      String label = band == top ? "100%" : "%s–%s%%".formatted(10 * band, 10 * band + 9);
      bars.add(bar(label, bands.get(band), Collections.max(bands), true));
    }
    return bars;
  }

  private static Bar bar(String label, BigDecimal value, BigDecimal full, boolean highlighted) {
    String size = Words.percent(value, full, 1, RoundingMode.UP).toPlainString();
    return new Bar(label, Words.number(value), size, highlighted);
  }
}

package org.slotwise.bench.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** Prints a table a row at a time, so that a long run shows its progress and can be cut short. */
public final class Markdown {
  private Markdown() {}

  /** Also names the machine, without which a time means little. */
  public static void header(List<String> columns) {
    System.out.printf(
        "%s cores, %s %s, Java %s.%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"));
    row(columns);
    System.out.println("|---".repeat(columns.size()) + "|");
  }

  public static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  /** With at most three decimals. */
  public static String number(double number) {
    return new BigDecimal(String.format(Locale.ROOT, "%.3f", number))
        .stripTrailingZeros()
        .toPlainString();
  }

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }

  public static String memory(OptionalLong kilobytes) {
    return kilobytes.isPresent() ? Math.round(kilobytes.getAsLong() / 1024.0) + " MB" : "not known";
  }
}

package org.slotwise.formats.internal.read.cell;

import static org.slotwise.text.Words.quote;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.DateOrder;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;

/**
 * Reads the dates and times of one table. One date such as 31/1/2027 settles the order of day and
 * month for all; without one or the option, a date that could be read two ways is an error.
 */
public final class Dates {
  private static final List<String> RANGE_SEPARATORS =
      List.of("/", " to ", " bis ", "..", "–", "—", "~", "～", "〜", " - ", "-");
  private static final int LONGEST_RANGE = 160;

  private final Optional<DateOrder> order;

  private Dates(Optional<DateOrder> order) {
    this.order = order;
  }

  public static Dates judgedBy(Iterable<String> cells, ReadOptions options) {
    if (options.dateOrder().isPresent()) {
      return new Dates(options.dateOrder());
    }
    for (String cell : cells) {
      boolean dayFirst = MomentSyntax.parse(cell, DateOrder.DMY).isPresent();
      if (dayFirst != MomentSyntax.parse(cell, DateOrder.MDY).isPresent()) {
        return new Dates(Optional.of(dayFirst ? DateOrder.DMY : DateOrder.MDY));
      }
    }
    return new Dates(Optional.empty());
  }

  /** Whether the text is a date or time in either order of day and month. */
  public static boolean isMoment(String text) {
    return MomentSyntax.inAnyOrder(text).isPresent();
  }

  /** The two ends of a range such as 9:00-10:30 or start/end; otherwise just the text. */
  public static List<String> ends(String text) {
    for (String separator : text.length() > LONGEST_RANGE ? List.<String>of() : RANGE_SEPARATORS) {
      for (int at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
        var ends =
            List.of(text.substring(0, at).strip(), text.substring(at + separator.length()).strip());
        if (ends.stream().allMatch(Dates::isMoment)) {
          return ends;
        }
      }
    }
    return List.of(text);
  }

  /** Empty when the text is no date or time. */
  public Optional<Moment> find(String cell, Source source) {
    Optional<Moment> moment = MomentSyntax.parse(cell, order.orElse(DateOrder.DMY));
    if (order.isEmpty() && !moment.equals(MomentSyntax.parse(cell, DateOrder.MDY))) {
      throw inDoubt(cell, source);
    }
    return moment;
  }

  public Moment read(String cell, Source source) {
    return find(cell, source).orElseThrow(() -> notADate(cell, source));
  }

  /** Compares two moments, and asks for the order of day and month only if that decides. */
  public int compare(String first, Source firstSource, String second, Source secondSource) {
    var verdicts = new HashSet<Integer>();
    for (DateOrder tried : order.map(List::of).orElse(List.of(DateOrder.values()))) {
      Instant one = instant(first, firstSource, tried);
      verdicts.add(Integer.signum(one.compareTo(instant(second, secondSource, tried))));
    }
    if (verdicts.size() > 1) {
      throw inDoubt(second, secondSource);
    }
    return verdicts.iterator().next();
  }

  private static Instant instant(String cell, Source source, DateOrder order) {
    return MomentSyntax.parse(cell, order)
        .orElseThrow(() -> notADate(cell, source))
        .in(ZoneOffset.UTC)
        .toInstant();
  }

  private static InvalidInputException inDoubt(String cell, Source source) {
    return Faults.at(
        source,
        "The date in %s could have its day or its month first.".formatted(quote(cell)),
        "say which, with --date-order dmy or --date-order mdy.");
  }

  private static InvalidInputException notADate(String cell, Source source) {
    return Faults.at(
        source,
        "%s is not a date or time, or puts day and month in another order than the rest."
            .formatted(quote(cell)),
        "write it as 2027-05-01 09:30.");
  }
}

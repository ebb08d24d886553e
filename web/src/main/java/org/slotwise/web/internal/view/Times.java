package org.slotwise.web.internal.view;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.slotwise.model.Slot;
import org.slotwise.web.internal.store.Outline;

/** Slots and moments as the pages show them, on the venue's clock. */
public final class Times {
  private static final DateTimeFormatter CLOCK = pattern("HH:mm");
  private static final DateTimeFormatter SHORT_DAY = pattern("EEE d MMM");
  private static final DateTimeFormatter LONG_DAY = pattern("EEEE d MMMM");
  private static final DateTimeFormatter MOMENT = pattern("d MMM, HH:mm z");

  private Times() {}

  private static DateTimeFormatter pattern(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US);
  }

  /** Such as "09:00", or the slot's name if it has no times. */
  public static String start(Slot slot) {
    return slot.start().map(CLOCK::format).orElseGet(() -> Words.slot(slot.id()));
  }

  static String end(Slot slot) {
    return slot.end().map(CLOCK::format).orElseGet(() -> Words.slot(slot.id()));
  }

  /** Such as "09:00–09:30". */
  public static String span(Slot slot) {
    return start(slot) + slot.end().map(end -> "–" + CLOCK.format(end)).orElse("");
  }

  /** Such as "Monday 3 May"; empty without a date. */
  public static String day(Slot slot) {
    return date(slot, LONG_DAY);
  }

  public static String shortDay(Slot slot) {
    return date(slot, SHORT_DAY);
  }

  /** Enough to tell the slot from every other. */
  public static String label(Slot slot) {
    if (slot.start().isPresent() && !slot.isDated()) {
      return start(slot) + " (" + Words.slot(slot.id()) + ")";
    }
    return (shortDay(slot) + " " + start(slot)).strip();
  }

  /** Such as "Mon 3 May 09:00, Main hall". */
  public static String place(Outline outline, String slot, String room) {
    return outline.slot(slot).map(Times::label).orElse(slot) + ", " + Words.room(room);
  }

  public static String moment(Instant instant, Outline outline) {
    return MOMENT.format(
        instant.atZone(outline.conference().timeZone().orElse(ZoneId.systemDefault())));
  }

  private static String date(Slot slot, DateTimeFormatter format) {
    return slot.start().filter(start -> slot.isDated()).map(format::format).orElse("");
  }
}

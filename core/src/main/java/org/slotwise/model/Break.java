package org.slotwise.model;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A named time, such as lunch, in which no talk runs in any room. Immutable. */
public final class Break {
  private final String name;
  private final ZonedDateTime start;
  private final ZonedDateTime end;
  private final boolean dated;
  private final @Nullable Source source;

  private Break(
      String name, ZonedDateTime start, ZonedDateTime end, boolean dated, @Nullable Source source) {
    this.name = name;
    this.start = start;
    this.end = end;
    this.dated = dated;
    this.source = source;
  }

  /** A break on one date. The conference checks its times. */
  public static Break of(String name, ZonedDateTime start, ZonedDateTime end) {
    return new Break(name, start, end, true, null);
  }

  /** A break on every day. An end of 00:00 is the next midnight. */
  public static Break daily(String name, LocalTime start, LocalTime end) {
    var endDay = LocalDate.EPOCH.plusDays(end.equals(LocalTime.MIDNIGHT) ? 1 : 0);
    return new Break(
        name,
        ZonedDateTime.of(LocalDate.EPOCH, start, ZoneOffset.UTC),
        ZonedDateTime.of(endDay, end, ZoneOffset.UTC),
        false,
        null);
  }

  /** The same break, known to stand at this file and line. */
  public Break at(Source source) {
    return new Break(name, start, end, dated, source);
  }

  /** This daily break on the day of that moment, in its zone. */
  Break onDayOf(ZonedDateTime moment) {
    long days = moment.toLocalDate().toEpochDay();
    return new Break(
        name,
        start.plusDays(days).withZoneSameLocal(moment.getZone()),
        end.plusDays(days).withZoneSameLocal(moment.getZone()),
        true,
        source);
  }

  public String name() {
    return name;
  }

  /** When it starts. The date and zone mean nothing unless {@link #isDated()}. */
  public ZonedDateTime start() {
    return start;
  }

  public ZonedDateTime end() {
    return end;
  }

  /** Whether it has a date, and does not hold on every day. */
  public boolean isDated() {
    return dated;
  }

  public Optional<Source> source() {
    return Optional.ofNullable(source);
  }

  @Override
  public String toString() {
    return name;
  }
}

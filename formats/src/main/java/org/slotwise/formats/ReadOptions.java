package org.slotwise.formats;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What reading needs beyond the input itself: tables from elsewhere, and answers to what a file
 * leaves in doubt. Immutable. Every option may be left out.
 */
public final class ReadOptions {
  /** How a table of votes is arranged. */
  public enum Layout {
    /** A row per attendee and talk. */
    LONG,
    /** A row per attendee and a column per talk. */
    WIDE,
    /** A row per attendee, with one cell that lists talks. */
    LISTS,
    /** No header, and a line of talks per attendee. */
    LINES
  }

  /** What the numbers in a table of votes mean. */
  public enum Cells {
    /** Higher is better. A list of talks is a set of ticks. */
    SCORES,
    /** 1 is best. A list of talks runs from best to worst. */
    RANKS
  }

  /** How to read a date such as 1/5/2027. */
  public enum DateOrder {
    /** The first of May. */
    DMY,
    /** The fifth of January. */
    MDY
  }

  /** The character before the decimals of a number. The other one separates thousands. */
  public enum Decimal {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  private final OptionalInt slotCount;
  private final OptionalInt roomCount;
  private final @Nullable Path slotsFile;
  private final @Nullable Path roomsFile;
  private final @Nullable Path talksFile;
  private final @Nullable Path rulesFile;
  private final @Nullable Layout layout;
  private final @Nullable Cells cells;
  private final @Nullable String column;
  private final @Nullable DateOrder dateOrder;
  private final @Nullable Decimal decimal;
  private final @Nullable Charset encoding;
  private final @Nullable ZoneId timeZone;
  private final List<BigDecimal> scores;
  private final List<String> categories;
  private final boolean ignoreUnknown;
  private final BigDecimal span;

  private ReadOptions(Builder builder) {
    slotCount = builder.slotCount;
    roomCount = builder.roomCount;
    slotsFile = builder.slotsFile;
    roomsFile = builder.roomsFile;
    talksFile = builder.talksFile;
    rulesFile = builder.rulesFile;
    layout = builder.layout;
    cells = builder.cells;
    column = builder.column;
    dateOrder = builder.dateOrder;
    decimal = builder.decimal;
    encoding = builder.encoding;
    timeZone = builder.timeZone;
    scores = builder.scores;
    categories = builder.categories;
    ignoreUnknown = builder.ignoreUnknown;
    span = builder.span;
  }

  /** Detects everything, and takes every table from the input. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  public OptionalInt slotCount() {
    return slotCount;
  }

  public OptionalInt roomCount() {
    return roomCount;
  }

  public Optional<Path> slotsFile() {
    return Optional.ofNullable(slotsFile);
  }

  public Optional<Path> roomsFile() {
    return Optional.ofNullable(roomsFile);
  }

  public Optional<Path> talksFile() {
    return Optional.ofNullable(talksFile);
  }

  public Optional<Path> rulesFile() {
    return Optional.ofNullable(rulesFile);
  }

  public Optional<Layout> layout() {
    return Optional.ofNullable(layout);
  }

  public Optional<Cells> cells() {
    return Optional.ofNullable(cells);
  }

  public Optional<String> column() {
    return Optional.ofNullable(column);
  }

  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(dateOrder);
  }

  public Optional<Decimal> decimal() {
    return Optional.ofNullable(decimal);
  }

  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  public Optional<ZoneId> timeZone() {
    return Optional.ofNullable(timeZone);
  }

  /** Empty unless given. */
  public List<BigDecimal> scores() {
    return scores;
  }

  /** Empty unless given. */
  public List<String> categories() {
    return categories;
  }

  public boolean ignoreUnknown() {
    return ignoreUnknown;
  }

  public BigDecimal span() {
    return span;
  }

  /** Builds {@link ReadOptions}. A table given here replaces the input's own. */
  public static final class Builder {
    private OptionalInt slotCount = OptionalInt.empty();
    private OptionalInt roomCount = OptionalInt.empty();
    private @Nullable Path slotsFile;
    private @Nullable Path roomsFile;
    private @Nullable Path talksFile;
    private @Nullable Path rulesFile;
    private @Nullable Layout layout;
    private @Nullable Cells cells;
    private @Nullable String column;
    private @Nullable DateOrder dateOrder;
    private @Nullable Decimal decimal;
    private @Nullable Charset encoding;
    private @Nullable ZoneId timeZone;
    private List<BigDecimal> scores = List.of();
    private List<String> categories = List.of();
    private boolean ignoreUnknown;
    private BigDecimal span = BigDecimal.ONE;

    private Builder() {}

    /** Slots with the ids 1, 2, and so on. */
    public Builder slots(int count) {
      slotCount = OptionalInt.of(count);
      slotsFile = null;
      return this;
    }

    /** A slots table, or a published schedule whose times form a grid. */
    public Builder slots(Path file) {
      slotCount = OptionalInt.empty();
      slotsFile = file;
      return this;
    }

    /** Rooms with the ids 1, 2, and so on. */
    public Builder rooms(int count) {
      roomCount = OptionalInt.of(count);
      roomsFile = null;
      return this;
    }

    /** A rooms table, or a published schedule. */
    public Builder rooms(Path file) {
      roomCount = OptionalInt.empty();
      roomsFile = file;
      return this;
    }

    /** A talks table, or an export from pretalx, Sessionize, halfnarp or frab. */
    public Builder talks(Path file) {
      talksFile = file;
      return this;
    }

    public Builder rules(Path file) {
      rulesFile = file;
      return this;
    }

    public Builder layout(Layout layout) {
      this.layout = layout;
      return this;
    }

    public Builder cells(Cells cells) {
      this.cells = cells;
      return this;
    }

    /** A form's question (or several, joined by {@code ;}), or a long table's column of scores. */
    public Builder column(String name) {
      column = name;
      return this;
    }

    public Builder dateOrder(DateOrder order) {
      dateOrder = order;
      return this;
    }

    public Builder decimal(Decimal decimal) {
      this.decimal = decimal;
      return this;
    }

    /** The encoding of text files that are not in Unicode. */
    public Builder encoding(Charset encoding) {
      this.encoding = encoding;
      return this;
    }

    /** The venue's zone, in which times without an offset are read. */
    public Builder timeZone(ZoneId zone) {
      timeZone = zone;
      return this;
    }

    /** Scores for the first, second, ... rank or category. Later ones score 0. */
    public Builder scores(List<BigDecimal> scores) {
      this.scores = List.copyOf(scores);
      return this;
    }

    /** The answers that a table's cells hold, best first. They count down to 0. */
    public Builder categories(List<String> answers) {
      categories = List.copyOf(answers);
      return this;
    }

    /** Drops, and counts, votes for talks that the talks table lacks. */
    public Builder ignoreUnknown(boolean ignore) {
      ignoreUnknown = ignore;
      return this;
    }

    /** The length of the line, for votes that are positions on one. By default 1. */
    public Builder span(BigDecimal span) {
      this.span = span;
      return this;
    }

    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}

package org.slotwise.formats;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.InvalidInputException;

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
    LINES,
    /** No header, and a row of scores per attendee, for the talks in their order. */
    MATRIX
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

  /** What becomes of proposals that are neither accepted nor turned down. */
  public enum Undecided {
    /** They are left out. The default once any talk is accepted. */
    SKIP,
    /** The accepted talks must run, and the best of these fill the other places. */
    CHOOSE,
    /** They count as accepted. */
    ACCEPT
  }

  private final Builder fields;

  private ReadOptions(Builder fields) {
    this.fields = fields;
  }

  /** Detects everything, and takes every table from the input. */
  public static ReadOptions defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return fields.copy();
  }

  public OptionalInt slotCount() {
    return fields.slotCount;
  }

  public OptionalInt roomCount() {
    return fields.roomCount;
  }

  public Optional<Path> slotsFile() {
    return Optional.ofNullable(fields.slotsFile);
  }

  public Optional<Path> roomsFile() {
    return Optional.ofNullable(fields.roomsFile);
  }

  public Optional<Path> talksFile() {
    return Optional.ofNullable(fields.talksFile);
  }

  public Optional<Path> rulesFile() {
    return Optional.ofNullable(fields.rulesFile);
  }

  public Optional<Layout> layout() {
    return Optional.ofNullable(fields.layout);
  }

  public Optional<Cells> cells() {
    return Optional.ofNullable(fields.cells);
  }

  public Optional<String> column() {
    return Optional.ofNullable(fields.column);
  }

  public Optional<DateOrder> dateOrder() {
    return Optional.ofNullable(fields.dateOrder);
  }

  public Optional<Decimal> decimal() {
    return Optional.ofNullable(fields.decimal);
  }

  public Optional<Charset> encoding() {
    return Optional.ofNullable(fields.encoding);
  }

  public Optional<ZoneId> timeZone() {
    return Optional.ofNullable(fields.timeZone);
  }

  /** Empty unless given. */
  public List<BigDecimal> scores() {
    return fields.scores;
  }

  /** Empty unless given. */
  public List<String> categories() {
    return fields.categories;
  }

  public boolean ignoreUnknown() {
    return fields.ignoreUnknown;
  }

  public BigDecimal span() {
    return fields.span;
  }

  public Optional<Path> settingsFile() {
    return Optional.ofNullable(fields.settingsFile);
  }

  public Optional<Path> programFile() {
    return Optional.ofNullable(fields.programFile);
  }

  public OptionalInt step() {
    return fields.step;
  }

  public OptionalInt changeover() {
    return fields.changeover;
  }

  /** Meanings by heading, in the order given. */
  public Map<String, String> map() {
    return Collections.unmodifiableMap(fields.map);
  }

  public Optional<Undecided> undecided() {
    return Optional.ofNullable(fields.undecided);
  }

  /** Empty unless given. */
  public List<String> accepted() {
    return fields.accepted;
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

    private @Nullable Path settingsFile;
    private @Nullable Path programFile;
    private OptionalInt step = OptionalInt.empty();
    private OptionalInt changeover = OptionalInt.empty();
    private final Map<String, String> map = new LinkedHashMap<>();
    private @Nullable Undecided undecided;
    private List<String> accepted = List.of();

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

    /** A settings table. Whatever is set here overrides it. */
    public Builder settings(Path file) {
      settingsFile = file;
      return this;
    }

    /** A program to read as well. If it has times and the input has no slots, it gives the grid. */
    public Builder program(Path file) {
      programFile = file;
      return this;
    }

    /** Reads the slots as opening hours, in which talks may start every so many minutes. */
    public Builder step(int minutes) {
      step = OptionalInt.of(minutes);
      return this;
    }

    /** The minutes that room and speakers stay free after each talk, under a step. */
    public Builder changeover(int minutes) {
      changeover = OptionalInt.of(minutes);
      return this;
    }

    /**
     * Says what a column means, in every table where that makes sense. Reading fails if no table
     * has it.
     *
     * @param heading the column's, or its number as in {@code #3}; a prefix such as {@code talks:}
     *     keeps it to one table
     * @param meaning one of {@link InputColumn#meanings()}
     */
    public Builder map(String heading, String meaning) {
      map.remove(heading);
      map.put(heading, meaning);
      return this;
    }

    /** The same for an entry written as {@code HEADING=MEANING}. */
    public Builder map(String entry) {
      int sign = entry.lastIndexOf('=');
      if (sign < 1) {
        throw new InvalidInputException(
            "The map \"%s\" is not of the form HEADING=MEANING.\nMaybe write it as \"Vortragende=speakers\"."
                .formatted(entry));
      }
      return map(entry.substring(0, sign).strip(), entry.substring(sign + 1).strip());
    }

    public Builder undecided(Undecided undecided) {
      this.undecided = undecided;
      return this;
    }

    /** States that count as accepted, besides the usual ones. */
    public Builder accepted(List<String> states) {
      accepted = List.copyOf(states);
      return this;
    }

    public ReadOptions build() {
      return new ReadOptions(copy());
    }

    private Builder copy() {
      var copy = new Builder();
      copy.slotCount = slotCount;
      copy.roomCount = roomCount;
      copy.slotsFile = slotsFile;
      copy.roomsFile = roomsFile;
      copy.talksFile = talksFile;
      copy.rulesFile = rulesFile;
      copy.layout = layout;
      copy.cells = cells;
      copy.column = column;
      copy.dateOrder = dateOrder;
      copy.decimal = decimal;
      copy.encoding = encoding;
      copy.timeZone = timeZone;
      copy.scores = scores;
      copy.categories = categories;
      copy.ignoreUnknown = ignoreUnknown;
      copy.span = span;
      copy.settingsFile = settingsFile;
      copy.programFile = programFile;
      copy.step = step;
      copy.changeover = changeover;
      copy.undecided = undecided;
      copy.accepted = accepted;
      copy.map.putAll(map);
      return copy;
    }
  }
}

package org.slotwise.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Every attendee's ballot: a weight, and a score of zero or more for each talk, both exact to six
 * decimals. Attendees are numbered from 0 in the order they were added. Immutable.
 *
 * <p>Only scores above zero are stored. Ballots {@linkplain #onLine on a line} store one position
 * each.
 */
public final class Ballots {
  private static final long NO_LINE = -1;

  private final List<String> talks;
  private final List<BallotRow> rows;
  private final long span;
  private final long[] talkPositions;

  private Ballots(List<String> talks, List<BallotRow> rows, long span, long[] talkPositions) {
    this.talks = List.copyOf(talks);
    this.rows = List.copyOf(rows);
    this.span = span;
    this.talkPositions = talkPositions;
  }

  /** Starts ballots that give scores to talks. */
  public static Builder builder() {
    return builder(List.of());
  }

  /** Starts ballots whose talks are known, so that they can be given by their index here. */
  public static Builder builder(List<String> talks) {
    return new Builder(talks);
  }

  /**
   * Starts ballots that are positions from 0 to {@code span}. A talk scores the span less its
   * distance from the attendee, so every talk needs a {@link Talk#position() position}.
   */
  public static LineBuilder onLine(Number span) {
    return new LineBuilder(Millionths.of(span, "the span of the line"));
  }

  /** The number of attendees, including those with no votes. */
  public int size() {
    return rows.size();
  }

  /** The talks that {@link #talkOf} indexes: in a {@link Conference}, all its talks in order. */
  public List<String> talks() {
    return talks;
  }

  public String attendee(int attendee) {
    return rows.get(attendee).attendee();
  }

  public BigDecimal weight(int attendee) {
    return Millionths.toDecimal(weightInMillionths(attendee));
  }

  /** The attendee's scores by talk id. A talk that is absent scores 0. */
  public Map<String, BigDecimal> scores(int attendee) {
    var scores = new LinkedHashMap<String, BigDecimal>();
    for (int vote = 0; vote < voteCount(attendee); vote++) {
      scores.put(
          talks.get(talkOf(attendee, vote)),
          Millionths.toDecimal(scoreInMillionths(attendee, vote)));
    }
    return Collections.unmodifiableMap(scores);
  }

  /** The length of the line, for ballots on one. */
  public Optional<BigDecimal> span() {
    return span == NO_LINE ? Optional.empty() : Optional.of(Millionths.toDecimal(span));
  }

  /** The attendee's position, for ballots on a line. */
  public Optional<BigDecimal> position(int attendee) {
    return span == NO_LINE
        ? Optional.empty()
        : Optional.of(Millionths.toDecimal(rows.get(attendee).position()));
  }

  public long weightInMillionths(int attendee) {
    return rows.get(attendee).weight();
  }

  /** How many talks the attendee scores above zero; on a line, all talks. */
  public int voteCount(int attendee) {
    return span == NO_LINE ? rows.get(attendee).talks().length : talkPositions.length;
  }

  /** The index in {@link #talks()} of one of the attendee's votes. */
  public int talkOf(int attendee, int vote) {
    return span == NO_LINE ? rows.get(attendee).talks()[vote] : vote;
  }

  public long scoreInMillionths(int attendee, int vote) {
    var row = rows.get(attendee);
    return span == NO_LINE
        ? row.scores()[vote]
        : span - Math.abs(row.position() - talkPositions[vote]);
  }

  /** The same ballots, indexed by a conference's talks. */
  Ballots boundTo(List<Talk> conferenceTalks) {
    var ids = conferenceTalks.stream().map(Talk::id).toList();
    return span == NO_LINE
        ? new Ballots(ids, BallotBinding.reindex(rows, talks, ids), NO_LINE, new long[0])
        : new Ballots(ids, rows, span, BallotBinding.positions(conferenceTalks, span));
  }

  /** Builds {@link Ballots}, a whole attendee at a time. */
  public static final class Builder {
    private final List<String> talks = new ArrayList<>();
    private final Map<String, Integer> talkIndex = new HashMap<>();
    private final List<BallotRow> rows = new ArrayList<>();

    private Builder(List<String> known) {
      talks.addAll(known);
      talkIndex.putAll(Names.index("talk", known, id -> id, id -> Optional.empty()));
    }

    /** Adds an attendee of weight 1 who gives each of these talks the score 1. */
    public Builder approve(String attendee, String... talks) {
      var scores = new LinkedHashMap<String, Integer>();
      Arrays.stream(talks).forEach(talk -> scores.put(talk, 1));
      return add(attendee, scores);
    }

    /** Adds an attendee of weight 1. */
    public Builder add(String attendee, Map<String, ? extends Number> scores) {
      return add(attendee, 1, scores);
    }

    /** Adds an attendee who counts {@code weight} times. Numbers are rounded to six decimals. */
    public Builder add(String attendee, Number weight, Map<String, ? extends Number> scores) {
      // Sorted, because the order of a Map.of changes from run to run.
      var sorted = new TreeMap<String, Number>(scores);
      int[] indices = sorted.keySet().stream().mapToInt(this::indexOf).toArray();
      long[] millionths =
          sorted.entrySet().stream()
              .mapToLong(
                  vote ->
                      Millionths.of(vote.getValue(), attendee + "'s score for " + vote.getKey()))
              .toArray();
      return addInMillionths(
          attendee, Millionths.of(weight, "the weight of " + attendee), indices, millionths);
    }

    /**
     * Adds an attendee without making an object per vote. The arrays are copied.
     *
     * @param talks distinct indices into the list given to {@link Ballots#builder(List)}
     */
    public Builder addInMillionths(String attendee, long weight, int[] talks, long[] scores) {
      rows.add(BallotRow.scored(attendee, weight, talks, scores, this.talks));
      return this;
    }

    /** Adds an attendee with the same weight and scores as the last one, sharing their memory. */
    public Builder repeat(String attendee) {
      rows.add(rows.get(rows.size() - 1).castBy(attendee));
      return this;
    }

    /**
     * Makes the ballots.
     *
     * @throws InvalidInputException if an attendee was added twice
     */
    public Ballots build() {
      BallotBinding.requireDistinctAttendees(rows);
      return new Ballots(talks, rows, NO_LINE, new long[0]);
    }

    private int indexOf(String talk) {
      if (talkIndex.putIfAbsent(talk, talks.size()) == null) {
        talks.add(talk);
      }
      return talkIndex.getOrDefault(talk, -1);
    }
  }

  /** Builds {@link Ballots} on a line. */
  public static final class LineBuilder {
    private final long span;
    private final List<BallotRow> rows = new ArrayList<>();

    private LineBuilder(long span) {
      this.span = span;
    }

    /** Adds an attendee of weight 1. */
    public LineBuilder add(String attendee, Number position) {
      return add(attendee, 1, position);
    }

    /** Adds an attendee who counts {@code weight} times. Numbers are rounded to six decimals. */
    public LineBuilder add(String attendee, Number weight, Number position) {
      long point = Millionths.of(position, "the position of " + attendee);
      BallotBinding.requireOnLine("Attendee", attendee, point, span, Optional.empty());
      rows.add(
          BallotRow.placed(attendee, Millionths.of(weight, "the weight of " + attendee), point));
      return this;
    }

    /**
     * Makes the ballots.
     *
     * @throws InvalidInputException if an attendee was added twice
     */
    public Ballots build() {
      BallotBinding.requireDistinctAttendees(rows);
      return new Ballots(List.of(), rows, span, new long[0]);
    }
  }
}

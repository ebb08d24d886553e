package org.slotwise.options;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;

/**
 * How to solve. Immutable.
 *
 * <p>Without a {@linkplain Builder#time time}, work is counted: the same conference, options and
 * seed give the same result on any number of cores.
 */
public final class SolveOptions {
  private final Builder fields;

  private SolveOptions(Builder fields) {
    this.fields = fields;
  }

  public static SolveOptions defaults() {
    return builder().build();
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    return fields.copy();
  }

  public Method method() {
    return fields.method;
  }

  /** Whom the program is for, if the caller said so. */
  public Optional<Aim> aim() {
    return Optional.ofNullable(fields.aim);
  }

  /** The aim that a solve of this conference takes. */
  public Aim aimFor(Conference conference) {
    boolean searches = method() == Method.AUTO || method() == Method.ANNEAL;
    return aim()
        .orElseGet(() -> searches && !hasVotes(conference.ballots()) ? Aim.EVERYONE : Aim.VOTERS);
  }

  private static boolean hasVotes(Ballots ballots) {
    return IntStream.range(0, ballots.size()).anyMatch(attendee -> ballots.voteCount(attendee) > 0);
  }

  public Optional<Duration> time() {
    return Optional.ofNullable(fields.time);
  }

  public long seed() {
    return fields.seed;
  }

  public int threads() {
    return fields.threads;
  }

  public BigDecimal hopCost() {
    return fields.hopCost;
  }

  /** Empty for the default percentiles. */
  public List<BigDecimal> percentiles() {
    return fields.percentiles;
  }

  public boolean fill() {
    return fields.fill;
  }

  public Optional<Program> from() {
    return Optional.ofNullable(fields.from);
  }

  public OptionalInt maxMoves() {
    return fields.maxMoves;
  }

  public boolean keepTimes() {
    return fields.keepTimes;
  }

  public boolean forecast() {
    return fields.forecast;
  }

  public Consumer<Progress> onProgress() {
    return fields.onProgress;
  }

  public Cancellation cancellation() {
    return fields.cancellation;
  }

  /** Builds {@link SolveOptions}. */
  public static final class Builder {
    private static final int MAX_THREADS = 1024;

    private Method method = Method.AUTO;
    private @Nullable Aim aim;
    private @Nullable Duration time;
    private long seed;
    private int threads = Runtime.getRuntime().availableProcessors();
    private BigDecimal hopCost = BigDecimal.ZERO;
    private List<BigDecimal> percentiles = List.of();
    private boolean fill;
    private @Nullable Program from;
    private OptionalInt maxMoves = OptionalInt.empty();
    private boolean keepTimes;
    private boolean forecast;
    private Consumer<Progress> onProgress = progress -> {};
    private Cancellation cancellation = new Cancellation();

    private Builder() {}

    /** By default {@link Method#AUTO}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /** By default the voters, or everyone when there are no votes and the method is a search. */
    public Builder aim(Aim aim) {
      this.aim = aim;
      return this;
    }

    /** Works until there is a proof or this much time has passed. */
    public Builder time(Duration time) {
      require(!time.isNegative(), "The time is " + time + ".\nMaybe give a positive one.");
      this.time = time;
      return this;
    }

    /** By default 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** By default one for each core. */
    public Builder threads(int threads) {
      require(
          threads >= 1 && threads <= MAX_THREADS,
          "Cannot work on %s threads.\nMaybe give 1 to %s.".formatted(threads, MAX_THREADS));
      this.threads = threads;
      return this;
    }

    /** The value that one hop is worth. At the default of 0, hops only break ties. */
    public Builder hopCost(Number hopCost) {
      this.hopCost = Millionths.toDecimal(Millionths.of(hopCost, "the hop cost"));
      return this;
    }

    /** For {@link Method#PERCENTILE}: one per room, increasing from 0 to 1. */
    public Builder percentiles(List<BigDecimal> percentiles) {
      this.percentiles = List.copyOf(percentiles);
      return this;
    }

    /** For {@link Method#PERCENTILE}: fills empty rooms, which gives up truthfulness. */
    public Builder fill(boolean fill) {
      this.fill = fill;
      return this;
    }

    /** Repairs this published program: the fewest talks moved, then the best value. */
    public Builder from(Program published) {
      from = published;
      return this;
    }

    /** In a repair, buys the most value with up to this many talks moved. */
    public Builder maxMoves(int moves) {
      require(moves >= 0, "Cannot move %s talks.\nMaybe give 0 or more.".formatted(moves));
      maxMoves = OptionalInt.of(moves);
      return this;
    }

    /** In a repair, changes rooms only. */
    public Builder keepTimes(boolean keepTimes) {
      this.keepTimes = keepTimes;
      return this;
    }

    /** Also estimates how attendees who did not vote will fare. */
    public Builder forecast(boolean forecast) {
      this.forecast = forecast;
      return this;
    }

    /** Called, one call at a time and from any thread, when the value or the bound improves. */
    public Builder onProgress(Consumer<Progress> listener) {
      onProgress = listener;
      return this;
    }

    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = cancellation;
      return this;
    }

    /**
     * Makes the options.
     *
     * @throws InvalidInputException if two of them cannot go together
     */
    public SolveOptions build() {
      require(
          method == Method.PERCENTILE || (percentiles.isEmpty() && !fill),
          "--percentiles and --fill belong to one method.\nMaybe add --method percentile.");
      require(
          from != null || (maxMoves.isEmpty() && !keepTimes),
          "--max-moves and --keep-times need a program to repair.\nMaybe add --from FILE.");
      require(
          !keepTimes || maxMoves.orElse(0) == 0,
          "--keep-times moves no talk, but --max-moves allows some.\nMaybe drop one of them.");
      return new SolveOptions(copy());
    }

    private static void require(boolean holds, String message) {
      if (!holds) {
        throw new InvalidInputException(message);
      }
    }

    private Builder copy() {
      var copy = new Builder();
      copy.method = method;
      copy.aim = aim;
      copy.time = time;
      copy.seed = seed;
      copy.threads = threads;
      copy.hopCost = hopCost;
      copy.percentiles = percentiles;
      copy.fill = fill;
      copy.from = from;
      copy.maxMoves = maxMoves;
      copy.keepTimes = keepTimes;
      copy.forecast = forecast;
      copy.onProgress = onProgress;
      copy.cancellation = cancellation;
      return copy;
    }
  }
}

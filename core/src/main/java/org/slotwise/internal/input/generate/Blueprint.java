package org.slotwise.internal.input.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;
import org.slotwise.model.Talk;
import org.slotwise.options.GenerateOptions;

/** What every kind of synthetic conference shares: its sizes, its names and its random numbers. */
final class Blueprint {
  private static final double BYTES_PER_VOTE = 16;
  private static final double BYTES_PER_ATTENDEE = 250;
  private static final double BYTES_PER_TALK = 700;

  final int attendees;
  final int talks;
  final SplittableRandom random;
  private final GenerateOptions options;

  Blueprint(GenerateOptions options) {
    requireMemory(options, 0);
    this.options = options;
    attendees = options.attendees();
    talks = options.talks();
    random = new SplittableRandom(options.seed());
  }

  /** Refuses at once what would end in running out of memory. */
  static void requireMemory(GenerateOptions options, int ballotLength) {
    double votes = Math.min(ballotLength, options.talks());
    double bytes =
        options.attendees() * (BYTES_PER_ATTENDEE + votes * BYTES_PER_VOTE)
            + options.talks() * BYTES_PER_TALK;
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new InvalidInputException(
          "A %s conference of %s attendees and %s talks takes about %s MB, and Java has %s MB.\nMaybe make it smaller, or give Java more memory with -Xmx."
              .formatted(
                  options.kind(),
                  options.attendees(),
                  options.talks(),
                  (long) bytes >> 20,
                  heap >> 20));
    }
  }

  static String attendee(int index) {
    return "a" + (index + 1);
  }

  private static String talkId(int index) {
    return "t" + (index + 1);
  }

  static Talk.Builder talk(int index) {
    return Talk.builder(talkId(index))
        .title("Synthetic talk " + (index + 1))
        .speakers(List.of("Speaker " + (index + 1)));
  }

  /** Starts ballots of about this many votes each. */
  Ballots.Builder ballots(int ballotLength) {
    requireMemory(options, ballotLength);
    return Ballots.builder(IntStream.range(0, talks).mapToObj(Blueprint::talkId).toList());
  }

  static void score(Ballots.Builder ballots, int attendee, int[] talks, long[] wholeScores) {
    long[] scores = Arrays.stream(wholeScores).map(score -> score * Millionths.ONE).toArray();
    ballots.addInMillionths(attendee(attendee), Millionths.ONE, talks, scores);
  }

  static void approve(Ballots.Builder ballots, int attendee, int[] talks) {
    score(ballots, attendee, talks, Arrays.stream(talks).mapToLong(talk -> 1).toArray());
  }

  Conference.Builder conference(Ballots ballots, IntFunction<Talk.Builder> talk) {
    return Conference.builder()
        .talks(IntStream.range(0, talks).mapToObj(talk).map(Talk.Builder::build).toList())
        .ballots(ballots);
  }

  /** Roughly normal, by plain arithmetic that every machine rounds alike. */
  double bell() {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble()) - 3;
  }
}

package org.slotwise.internal.input.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Millionths;

/**
 * The largest steps, in millionths, of which all scores and all weights are multiples. Counting in
 * them keeps numbers small and lets a fractional bound be rounded down.
 */
public record Units(long scoreStep, long weightStep) {
  /** Leaves methods room to add and subtract a few values. */
  private static final double MAX_VALUE = 0x1p60;

  static Units of(Conference conference, int longestTalk) {
    Ballots ballots = conference.ballots();
    long scoreStep = 0;
    long weightStep = 0;
    double total = 0;
    long span = ballots.span().map(Millionths::exact).orElse(-1L);
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      long weight = ballots.weightInMillionths(attendee);
      weightStep = gcd(weightStep, weight);
      if (span >= 0) {
        scoreStep = gcd(scoreStep, Millionths.exact(ballots.position(attendee).orElseThrow()));
        total +=
            (double) weight
                * span
                * Math.max(
                    1,
                    conference.step().isPresent()
                        ? conference.talks().size()
                        : conference.slots().size());
        continue;
      }
      for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
        long score = ballots.scoreInMillionths(attendee, vote);
        scoreStep = gcd(scoreStep, score);
        total += (double) weight * score * longestTalk;
      }
    }
    if (span >= 0) {
      scoreStep = gcd(scoreStep, span);
      for (var talk : conference.talks()) {
        scoreStep = gcd(scoreStep, Millionths.exact(talk.position().orElseThrow()));
      }
    }
    var units =
        new Units(
            scoreStep == 0 ? Millionths.ONE : scoreStep,
            weightStep == 0 ? Millionths.ONE : weightStep);
    if (total / units.scoreStep / units.weightStep > MAX_VALUE) {
      throw new InvalidInputException(
          "The scores and weights have too many digits to add up exactly.\n"
              + "Maybe round the weights or the scores to fewer decimals.");
    }
    return units;
  }

  /** A value, in the votes' own units. */
  public BigDecimal toDecimal(long value) {
    return Millionths.plain(
        BigDecimal.valueOf(value)
            .multiply(Millionths.toDecimal(scoreStep))
            .multiply(Millionths.toDecimal(weightStep)));
  }

  /** An amount in the votes' own units, such as a rule's cost, as a value. */
  public double toValue(BigDecimal amount) {
    return amount.divide(toDecimal(1), MathContext.DECIMAL64).doubleValue();
  }

  /** A score in the votes' own units, such as the hop cost, counted in steps. */
  public double toScore(BigDecimal score) {
    return (double) Millionths.exact(score) / scoreStep;
  }

  static long gcd(long a, long b) {
    return a == 1 || b == 0 ? a : a == 0 ? b : b % a == 0 ? a : gcd(b % a, a);
  }
}

package org.slotwise.internal.methods.interest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.model.Likeness;

/**
 * How much the same people will want two talks, in multiples of the mean over pairs. Safe to share
 * between threads.
 *
 * <p>Likeness and totals give a prior. The ballots, each spread to like talks, take over as the
 * votes for a talk grow many: taken at their word, a few voters make a worse program than none.
 */
final class Prediction {

  /** The prior grows by this exponent for each standard deviation of likeness, up to so many. */
  private static final double STEEPNESS = 0.3;

  private static final double MOST_DEVIATIONS = 6;

  /** With this many votes for each talk, ballots and prior count the same. */
  private static final double VOTES_TO_TRUST = 4;

  private static final int ROWS_SAMPLED = 500;
  private static final double MOST_PRODUCTS = 1e10;
  private static final int PRIOR_STEPS = 64;

  private final Likeness likeness;
  private final int talks;
  private final double[] totals;
  private final double meanLikeness;
  private final double deviation;

  /**
   * By standard deviations from minus to plus the most, since an exponential for each pair is slow.
   */
  private final double[] prior = new double[(int) (2 * MOST_DEVIATIONS * PRIOR_STEPS) + 1];

  /** Each voter's interest in every talk, scaled so that the sum of their products has mean 1. */
  private final List<float[]> tastes = new ArrayList<>();

  private final double trust;

  Prediction(Problem problem, Turnout turnout, Budget budget) {
    likeness = problem.conference().likeness();
    talks = problem.talkCount();
    totals = Popularity.byTotals(problem);
    double[] sample = sampleLikeness();
    budget.spend(100L * sample.length);
    meanLikeness = Arrays.stream(sample).average().orElse(0);
    deviation =
        Math.sqrt(
            Arrays.stream(sample)
                .map(k -> (k - meanLikeness) * (k - meanLikeness))
                .average()
                .orElse(0));
    Arrays.setAll(prior, step -> StrictMath.exp(STEEPNESS * step / PRIOR_STEPS));
    double meanPrior = Arrays.stream(sample).map(this::prior).average().orElse(1);
    Arrays.setAll(prior, step -> prior[step] / meanPrior);
    double votes = turnout.sample.isEmpty() ? 0 : learnTastes(problem, turnout, budget);
    trust = tastes.isEmpty() ? 0 : votes / (votes + VOTES_TO_TRUST * talks);
  }

  private double[] sampleLikeness() {
    return Arrays.stream(Order.shuffled(talks, new SplittableRandom(0)))
        .limit(Math.min(ROWS_SAMPLED, 1 + 1_000_000 / talks))
        .boxed()
        .flatMapToDouble(
            talk -> {
              float[] row = likeness.toAll(talk);
              return IntStream.range(0, talks)
                  .filter(other -> other != talk)
                  .mapToDouble(other -> row[other]);
            })
        .toArray();
  }

  private double prior(double alike) {
    double deviations = deviation < 1e-6 ? 0 : (alike - meanLikeness) / deviation;
    return prior[
        (int)
            Math.max(0, Math.min(prior.length - 1, prior.length / 2.0 + PRIOR_STEPS * deviations))];
  }

  /** Returns the number of votes that it has seen. */
  private double learnTastes(Problem problem, Turnout turnout, Budget budget) {
    var smoother = new Smoother(likeness, talks, budget.part(0.3));
    double[] popularity = Popularity.byBallots(problem);
    double votes = 0;
    double products = 0;
    for (Turnout.Wishes voter : turnout.sample) {
      if (budget.isOver() || (double) tastes.size() * talks * talks > MOST_PRODUCTS) {
        break;
      }
      float[] taste = taste(voter, popularity, smoother);
      tastes.add(taste);
      double sum = 0;
      for (float interest : taste) {
        sum += interest;
        products -= (double) interest * interest;
      }
      products += sum * sum;
      votes += voter.ranking().talks().length * Math.max(1, voter.people());
      budget.spend(smoother.work());
    }
    if (products <= 0) {
      tastes.clear();
    }
    float scale = (float) Math.sqrt(talks * (talks - 1.0) / products);
    for (float[] taste : tastes) {
      for (int talk = 0; talk < talks; talk++) {
        taste[talk] *= scale;
      }
    }
    return votes;
  }

  /** What popularity alone would give a ballot of this length, and the smoothed rest. */
  private float[] taste(Turnout.Wishes voter, double[] popularity, Smoother smoother) {
    long[] scores = voter.ranking().scores();
    double share = (double) Arrays.stream(scores).sum() / scores[0] / talks;
    double[] residual = Arrays.stream(popularity).map(relative -> -share * relative).toArray();
    for (int vote = 0; vote < scores.length; vote++) {
      residual[voter.ranking().talks()[vote]] += (double) scores[vote] / scores[0];
    }
    double[] own = smoother.smooth(residual);
    double weight = Math.sqrt(voter.people() * voter.damping() * scores[0]);
    float[] taste = new float[talks];
    for (int talk = 0; talk < talks; talk++) {
      taste[talk] = (float) (weight * Math.max(0, share * popularity[talk] + own[talk]));
    }
    return taste;
  }

  /**
   * Fills in one talk's pairs. A theme leans on the texts for longer than a clash does, and not on
   * totals: two big talks are not for that reason one session.
   */
  void predict(int talk, double[] clash, double[] theme) {
    float[] alike = likeness.toAll(talk);
    float[] together = new float[talks];
    for (float[] taste : tastes) {
      float own = taste[talk];
      for (int other = 0; other < together.length; other++) {
        together[other] += own * taste[other];
      }
    }
    double themeTrust = trust * trust;
    for (int other = 0; other < talks; other++) {
      double byText = prior(alike[other]);
      clash[other] =
          trust * together[other] + (1 - trust) * byText * (totals[talk] * totals[other]);
      theme[other] = themeTrust * together[other] + (1 - themeTrust) * byText;
    }
  }

  /** About the nanoseconds that {@link #predict} takes. */
  long work() {
    return talks * (100L + tastes.size() / 4);
  }

  /** In multiples of the mean. */
  double[] popularity(Problem problem) {
    double[] voted = Popularity.byBallots(problem);
    return IntStream.range(0, talks)
        .mapToDouble(talk -> trust * voted[talk] + (1 - trust) * totals[talk])
        .toArray();
  }
}

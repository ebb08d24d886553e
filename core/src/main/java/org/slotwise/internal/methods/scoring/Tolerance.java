package org.slotwise.internal.methods.scoring;

import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Order;

/**
 * The Metropolis rule, with its random numbers drawn in advance: a loss is allowed with probability
 * exp(-loss / temperature). Each of many candidates gets a draw of its own, by its index.
 */
public final class Tolerance {
  private static final int DRAWS = 1 << 14;

  /** Exponentially distributed. StrictMath gives the same digits on every machine. */
  private static final float[] LUCK = new float[DRAWS];

  static {
    int[] order = Order.shuffled(DRAWS, new SplittableRandom(0));
    for (int i = 0; i < DRAWS; i++) {
      LUCK[i] = (float) -StrictMath.log((order[i] + 0.5) / DRAWS);
    }
  }

  private double temperature;
  private double allowance;
  private int offset;

  /** Draws afresh. The allowance is a loss that is always allowed, on top of the random one. */
  public void redraw(SplittableRandom random, double newTemperature, double newAllowance) {
    offset = random.nextInt();
    temperature = newTemperature;
    allowance = newAllowance;
  }

  /** The largest loss that this candidate's draw allows at temperature 1. */
  public double luck(int candidate) {
    return LUCK[(offset + candidate) & (DRAWS - 1)];
  }

  public boolean allows(long gain, int candidate) {
    return gain + allowance + temperature * luck(candidate) >= 0;
  }
}

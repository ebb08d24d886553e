package org.slotwise.internal.reports.service;

import java.math.BigDecimal;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;

/** What a program is worth to all attendees, and the changes of room that it asks of them. */
public record Enjoyment(BigDecimal value, BigDecimal hops) {
  /** From sums in which every score and every weight is in millionths. */
  public static Enjoyment ofMillionths(BigDecimal value, BigDecimal hops) {
    return new Enjoyment(
        Millionths.plain(value.movePointLeft(2 * Millionths.DECIMALS)),
        Millionths.plain(hops.movePointLeft(Millionths.DECIMALS)));
  }

  /** Under a step: each attendee takes their best {@link Route}, however few the seats. */
  public static Enjoyment ofWholeTalks(Problem problem, Program program) {
    var lineup = new Lineup(problem, program);
    var ballots = problem.conference().ballots();
    var value = BigDecimal.ZERO;
    var hops = BigDecimal.ZERO;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      Route route = Route.best(lineup.wishes(attendee), problem.grid());
      var weight = BigDecimal.valueOf(ballots.weightInMillionths(attendee));
      value = value.add(weight.multiply(BigDecimal.valueOf(route.worth())));
      hops = hops.add(weight.multiply(BigDecimal.valueOf(route.hops())));
    }
    return ofMillionths(value, hops);
  }
}

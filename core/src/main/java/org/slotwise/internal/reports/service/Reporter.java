package org.slotwise.internal.reports.service;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Millionths;
import org.slotwise.model.Program;
import org.slotwise.result.Report;

/** Describes how a program, valid or not, serves attendees. */
public final class Reporter {
  /** The length of the lists of the worst clashes and of those served worst. */
  static final int LISTED = 10;

  private record Summary(
      int voters,
      BigDecimal wishes,
      BigDecimal served,
      double randomValue,
      List<Report.Clash> clashes,
      List<Report.Voter> worstServed,
      List<BigDecimal> distribution,
      Map<String, BigDecimal> demand,
      Map<String, Double> audiences,
      List<Report.Overflow> overflows)
      implements Report {
    @Override
    public BigDecimal missed() {
      return Millionths.plain(wishes.subtract(served));
    }
  }

  private record Crowded(String talk, String room, long audience, int capacity, String message)
      implements Report.Overflow {}

  private Reporter() {}

  public static Report report(Problem problem, Program program) {
    var lineup = new Lineup(problem, program);
    long[] totals = new long[problem.talkCount()];
    Arrays.setAll(totals, talk -> lineup.valueOf(talk));
    var assignment = problem.assignmentOf(program);
    var estimate = new Audiences(problem);
    double[] people = estimate.areCounted() ? estimate.in(assignment) : new double[totals.length];
    var demand = new LinkedHashMap<String, BigDecimal>();
    var audiences = new LinkedHashMap<String, Double>();
    var wishes = BigDecimal.ZERO;
    for (int talk = 0; talk < totals.length; talk++) {
      String id = problem.talk(talk).id();
      var total = problem.units().toDecimal(totals[talk]);
      demand.put(id, total);
      wishes = wishes.add(total.multiply(BigDecimal.valueOf(lineup.turns(talk))));
      if (assignment.runs(talk)) {
        audiences.put(id, people[talk]);
      }
    }

    var census = Census.of(problem, lineup);
    return new Summary(
        census.voters(),
        Millionths.plain(wishes),
        census.served(),
        problem.countsWholeTalks()
            ? RandomStarts.expectedValue(problem)
            : RandomProgram.expectedValue(problem, lineup),
        Clashes.worst(problem, lineup, totals),
        census.worstServed(),
        census.distribution(),
        Collections.unmodifiableMap(demand),
        Collections.unmodifiableMap(audiences),
        overflows(problem.conference(), assignment, people));
  }

  private static List<Report.Overflow> overflows(
      Conference conference, Assignment assignment, double[] people) {
    var overflows = new ArrayList<Report.Overflow>();
    for (int talk = 0; talk < people.length; talk++) {
      if (!assignment.runs(talk)) {
        continue;
      }
      var room = conference.rooms().get(assignment.room(talk));
      long audience = Audiences.rounded(people[talk]);
      int seats = room.capacity().orElse(Integer.MAX_VALUE);
      if (audience > seats) {
        String message =
            "Talk %s may overflow room %s: about %s people for a capacity of %s."
                .formatted(Wording.talk(conference, talk), room.id(), audience, seats);
        overflows.add(
            new Crowded(conference.talks().get(talk).id(), room.id(), audience, seats, message));
      }
    }
    overflows.sort(Comparator.comparingLong(over -> over.capacity() - over.audience()));
    return List.copyOf(overflows);
  }
}

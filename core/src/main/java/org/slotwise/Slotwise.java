package org.slotwise;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.slotwise.internal.input.generate.Generator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.solve.Pipeline;
import org.slotwise.internal.methods.solve.Results;
import org.slotwise.internal.reports.analyze.Analyzer;
import org.slotwise.internal.reports.explain.Explainer;
import org.slotwise.internal.reports.service.Itineraries;
import org.slotwise.internal.reports.service.Reporter;
import org.slotwise.internal.reports.sessions.Sessions;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Analysis;
import org.slotwise.result.Explanation;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.TitledSession;

/**
 * Turns attendees' votes into a conference program, and proves how close to the best it is.
 *
 * <p>Every method is safe to call from any thread, and throws {@link InvalidInputException} for
 * input that it cannot use.
 */
public final class Slotwise {
  private Slotwise() {}

  /** Makes a program with the default options. */
  public static Result solve(Conference conference) {
    return solve(conference, SolveOptions.defaults());
  }

  /** Makes a program, or says why there is none. Throws if the chosen method does not apply. */
  public static Result solve(Conference conference, SolveOptions options) {
    return Pipeline.solve(requireGrid(conference), options);
  }

  /** Scores anyone's program, and lists the rules that it breaks. */
  public static Result check(Conference conference, Program program) {
    return Results.ofCheck(Problem.of(requireGrid(conference), program), program);
  }

  /** The sessions of any program, with their titles. Costs nothing per attendee. */
  public static List<TitledSession> sessions(Conference conference, Program program) {
    var unvoted = requireGrid(conference).toBuilder().ballots(Ballots.builder().build()).build();
    return new Sessions(Problem.of(unvoted, program), program).list();
  }

  /** Describes how a program serves those who voted. */
  public static Report report(Conference conference, Program program) {
    return Reporter.report(Problem.of(requireGrid(conference), program), program);
  }

  /**
   * The talks that each attendee should go to, by the attendee's index in the ballots: whole talks
   * that are worth most to them, with the fewest changes of room, and those that run alone. No talk
   * gets more attendees than its capacity or, under the capacity rule, than its room's. Each ballot
   * takes one seat.
   */
  public static IntFunction<Program> itineraries(Conference conference, Program program) {
    return new Itineraries(Problem.of(requireGrid(conference), program), program);
  }

  /** For each talk that runs, by id, the attendees whose {@link #itineraries} lead there. */
  public static Map<String, List<String>> attendees(Conference conference, Program program) {
    return new Itineraries(Problem.of(requireGrid(conference), program), program).attendees();
  }

  /** Says why the talk with this id is where it is, or is left out. */
  public static Explanation explain(Conference conference, Program program, String talk) {
    return Explainer.explain(requireGrid(conference), program, talk);
  }

  /**
   * What moving the talk with this id to each other place, or leaving it out, would do. Under a
   * step, those are the starts at which it fits the room's hours.
   */
  public static List<MoveOption> moves(Conference conference, Program program, String talk) {
    return Explainer.moves(requireGrid(conference), program, talk);
  }

  /**
   * The same for these targets only, in their order, and last, if the talk runs, for leaving it
   * out. A target is a slot and a room or, under a step, a room and a {@linkplain
   * Placement#withStart start}. Where the talk does not fit, the move has a violation.
   */
  public static List<MoveOption> moves(
      Conference conference, Program program, String talk, List<Placement> targets) {
    return Explainer.moves(requireGrid(conference), program, talk, targets);
  }

  /**
   * What it would do if the session of the talk with this id traded places with each other session,
   * empty ones included. A move's target is where that session begins. There are none for a talk
   * that is left out.
   */
  public static List<MoveOption> sessionMoves(Conference conference, Program program, String talk) {
    return Explainer.sessionMoves(requireGrid(conference), program, talk);
  }

  /** Describes the ballots and their structure. Needs no grid. */
  public static Analysis analyze(Conference conference) {
    return Analyzer.analyze(Problem.of(conference));
  }

  /** Makes a seeded synthetic conference. */
  public static Conference generate(GenerateOptions options) {
    return Generator.generate(options);
  }

  private static Conference requireGrid(Conference conference) {
    if (conference.slots().isEmpty()) {
      throw new InvalidInputException(
          "There is no grid to place talks in.\nMaybe give one, as in --slots 8 --rooms 3.");
    }
    if (conference.talks().isEmpty()) {
      throw new InvalidInputException(
          "There are no talks to place.\nMaybe give a talks table, or votes that name talks.");
    }
    return conference;
  }
}

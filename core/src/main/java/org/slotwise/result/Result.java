package org.slotwise.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Program;
import org.slotwise.options.Aim;
import org.slotwise.options.Method;

/** A program with its recounted value and a proven bound, or the reason why there is none. */
public interface Result {
  /** Speaks of the value less the {@link #cost}, whatever else was optimised. */
  Status status();

  /** The method that settled the result; empty for a check. */
  Optional<Method> method();

  /** Why that method ran, as a sentence; empty when the caller chose it, or for a check. */
  String reason();

  /** Has no placements when the status is infeasible or unknown. */
  Program program();

  /** The sum, over attendees and slots, of the best score on offer, in the votes' own units. */
  BigDecimal value();

  /** No valid program is worth more. */
  BigDecimal bound();

  /** The changes of room inside blocks that attendees must make, each counted by their weight. */
  BigDecimal hops();

  /** What the broken soft rules cost together, in the votes' own units. */
  BigDecimal cost();

  /** The soft rules that the program breaks, the costliest first. They are no violations. */
  List<BrokenRule> broken();

  /**
   * What was optimised, by name: "value", then each term that it loses, as a negative amount. They
   * add up to the merit.
   */
  Map<String, BigDecimal> terms();

  /** The ids of the talks that have no place, withdrawn ones included. */
  List<String> unscheduled();

  /** The rules that a checked program breaks. */
  List<Violation> violations();

  /** When the status is infeasible: rules that cannot all hold. */
  List<Violation> conflict();

  /** In a repair: the talks that now have another slot or none, unless they are withdrawn. */
  List<String> moved();

  /** In a repair: the talks that keep their slot but change room. */
  List<String> changedRoom();

  /** In a repair: the speakers of the talks that moved, changed room or were added. */
  List<String> speakersToTell();

  /** Whom the program was made for; empty for a check. */
  Optional<Aim> aim();

  /**
   * For everyone, where there are votes: how much more the best program found for the voters alone
   * was worth to them. Their true loss is at most the bound less the value.
   */
  Optional<BigDecimal> valueGivenUp();

  /** By block, then by room. Where no block has two slots, only talks with a heading make one. */
  List<TitledSession> sessions();

  /** Up to five talks that would fit another session far better than their own, the worst first. */
  List<Misfit> misfits();

  /** Present when it was asked for and there is a program. */
  Optional<Forecast> forecast();

  /** Present under {@link Method#PERCENTILE}. */
  Optional<PercentileReport> percentile();

  /** What the user should know, a sentence each: talks with no votes, a proof that was lost. */
  List<String> warnings();
}

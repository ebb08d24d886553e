package org.slotwise.internal.methods.conflict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Misfits;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Required;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.methods.exact.Counting;
import org.slotwise.internal.methods.exact.Feasibility;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.reports.check.Finding;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Source;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;

/**
 * Puts a conflict in words: a message for each member, with what to relax. The last one also tells
 * of what no member states: the count that fails, and lengths where they are the cause.
 *
 * @param conflict holds the conflict's constraints and no others
 */
record Messages(Problem conflict, Budget budget) {
  private static final int MOST_NAMED = 3;

  private record Member(String statement, String remedy, Optional<Source> source) {}

  List<Violation> all() {
    var members = new ArrayList<Member>();
    var byDefault = new ArrayList<Required>();
    for (Constraint constraint : conflict.constraints()) {
      if (constraint instanceof Required required
          && required.origin() == Constraint.Origin.DEFAULT) {
        byDefault.add(required);
      } else {
        members.add(member(constraint));
      }
    }
    if (!byDefault.isEmpty()) {
      members.add(merged(byDefault));
    }
    var messages = new ArrayList<Violation>();
    for (Member member : members) {
      boolean last = messages.size() == members.size() - 1;
      String lengths = last ? lengthsToBlame() : "";
      String message =
          "%s.%s%s Maybe %s%s."
                  .formatted(
                      member.statement(),
                      lengths,
                      last ? count() : "",
                      member.remedy(),
                      lengths.isEmpty() ? "" : ", or shorten a talk")
              + (last ? new Misfits(conflict).forRequired() : "");
      messages.add(new Finding(message, member.source()));
    }
    return List.copyOf(messages);
  }

  private Member member(Constraint constraint) {
    return new Member(constraint.statement(conflict), constraint.remedy(), constraint.source());
  }

  private Member merged(List<Required> required) {
    if (required.size() == 1) {
      return member(required.get(0));
    }
    var talks = required.stream().map(Required::talk).toList();
    return new Member(
        "Talks %s are required, as there are places for all"
            .formatted(Wording.talks(conflict.conference(), talks)),
        "set \"required\" to no for one of them",
        required.get(0).source());
  }

  private String count() {
    return Counting.refute(conflict)
        .flatMap(Counting.Refutation::count)
        .map(
            count ->
                conflict.countsWholeTalks()
                    ? "Together the talks need more time than they have to choose from."
                    : count)
        .map(" "::concat)
        .orElse("");
  }

  /** Lengths are the cause if the same constraints would hold for short talks. */
  private String lengthsToBlame() {
    var byMinutes =
        IntStream.range(0, conflict.talkCount())
            .filter(talk -> conflict.rules().isRequired(talk) && isLong(talk))
            .boxed()
            .collect(Collectors.groupingBy(this::minutes, TreeMap::new, Collectors.toList()));
    if (byMinutes.isEmpty() || !holdsForShortTalks()) {
      return "";
    }
    var lengths = byMinutes.values().stream().map(this::length).toList();
    return " Length matters here: %s.".formatted(Wording.list(lengths, "and"));
  }

  private int minutes(int talk) {
    return (int) (conflict.lengths().seconds(talk) / 60);
  }

  private boolean isLong(int talk) {
    return IntStream.range(0, conflict.slotCount())
        .anyMatch(s -> conflict.lengths().at(talk, s) != 1);
  }

  private String length(List<Integer> equallyLong) {
    int talk = equallyLong.get(0);
    boolean fitsSomewhere =
        IntStream.range(0, conflict.slotCount()).anyMatch(s -> conflict.lengths().at(talk, s) > 0);
    return "%s %s %s minutes%s"
        .formatted(
            equallyLong.size() > MOST_NAMED
                ? Words.count(equallyLong.size(), "talk")
                : Wording.talks(conflict.conference(), equallyLong),
            equallyLong.size() == 1 ? "lasts" : "last",
            minutes(talk),
            fitsSomewhere ? "" : " (longer than %s)".formatted(new Misfits(conflict).limit()));
  }

  private boolean holdsForShortTalks() {
    Conference conference = conflict.conference();
    var shortened =
        conference.toBuilder()
            .ballots(Ballots.builder().build())
            .talks(conference.talks().stream().map(t -> t.toBuilder().minutes(1).build()).toList())
            .build();
    var problem = conflict.withLengthsOf(shortened);
    return Feasibility.decide(problem, budget).program().isPresent();
  }
}

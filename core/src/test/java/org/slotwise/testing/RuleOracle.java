package org.slotwise.testing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * The rules as the manual words them, on names, sharing no code with the product. It tries every
 * program, so it suits about seven talks. Rules must name talks, speakers, rooms and slots by bare
 * ids that do not collide, as {@link RandomConference} does.
 */
public final class RuleOracle {
  /** A talk's room, and the positions of its first and last slot. */
  public record Run(String room, int first, int last) {
    boolean overlaps(Run other) {
      return first <= other.last && other.first <= last;
    }
  }

  private final Conference conference;
  private final List<Slot> slots;
  private final Set<String> withdrawn = new HashSet<>();
  private final Set<String> required = new HashSet<>();
  private final List<Rule> rules;

  public RuleOracle(Conference conference) {
    this(conference, conference.rules());
  }

  /** Only these rules are in force. The talks table still means what it does with all of them. */
  public RuleOracle(Conference conference, List<Rule> inForce) {
    this.conference = conference;
    slots = conference.slots();
    rules = inForce;
    conference.rules().stream()
        .filter(rule -> rule.kind() == Rule.Kind.WITHDRAWN)
        .forEach(rule -> withdrawn.add(rule.subject()));
    int places = slots.stream().mapToInt(slot -> slot.rooms().size()).sum();
    boolean placesForAll = live().stream().mapToInt(this::placesNeeded).sum() <= places;
    for (Talk talk : conference.talks()) {
      if (talk.required().orElse(placesForAll && !withdrawn.contains(talk.id()))) {
        required.add(talk.id());
      }
    }
  }

  private List<Talk> live() {
    return conference.talks().stream().filter(talk -> !withdrawn.contains(talk.id())).toList();
  }

  private int placesNeeded(Talk talk) {
    var needs = new ArrayList<Integer>();
    for (int first = 0; first < slots.size(); first++) {
      int start = first;
      lastSlot(talk, first).ifPresent(last -> needs.add(last - start + 1));
    }
    return needs.isEmpty() ? 1 : Collections.min(needs);
  }

  /** A talk fits a slot that is long enough; a longer one takes consecutive slots of one block. */
  private Optional<Integer> lastSlot(Talk talk, int first) {
    long minutes = 0;
    for (int last = first; last == first || abuts(last); last++) {
      Slot slot = slots.get(last);
      minutes += Duration.between(slot.start().orElseThrow(), slot.end().orElseThrow()).toMinutes();
      if (minutes >= talk.minutes().orElse(0)) {
        return Optional.of(last);
      }
    }
    return Optional.empty();
  }

  private boolean abuts(int slot) {
    return slot < slots.size() && slots.get(slot).start().equals(slots.get(slot - 1).end());
  }

  /** Gives most talks places of their own at random, whatever the rules say. */
  public Map<String, Run> randomLayout(SplittableRandom random) {
    var runs = new HashMap<String, Run>();
    for (Talk talk : conference.talks()) {
      var free = runsFor(talk).stream().filter(run -> isFree(run, runs)).toList();
      if (!free.isEmpty() && random.nextInt(6) > 0) {
        runs.put(talk.id(), free.get(random.nextInt(free.size())));
      }
    }
    return runs;
  }

  private static boolean isFree(Run run, Map<String, Run> runs) {
    return runs.values().stream()
        .noneMatch(other -> other.room.equals(run.room) && other.overlaps(run));
  }

  public boolean isFeasible() {
    return extend(new LinkedHashMap<>(), 0, this::isValid);
  }

  public List<Map<String, Run>> validPrograms() {
    var valid = new ArrayList<Map<String, Run>>();
    extend(new LinkedHashMap<>(), 0, runs -> isValid(runs) && !valid.add(Map.copyOf(runs)));
    return valid;
  }

  public Optional<BigDecimal> bestValue() {
    return validPrograms().stream().map(this::value).max(BigDecimal::compareTo);
  }

  private boolean extend(Map<String, Run> runs, int index, Predicate<Map<String, Run>> test) {
    if (index == conference.talks().size()) {
      return test.test(runs);
    }
    Talk talk = conference.talks().get(index);
    if (!required.contains(talk.id()) && extend(runs, index + 1, test)) {
      return true;
    }
    for (Run run : runsFor(talk)) {
      if (isFree(run, runs)) {
        runs.put(talk.id(), run);
        boolean passed = breaksNothingYet(runs) && extend(runs, index + 1, test);
        runs.remove(talk.id());
        if (passed) {
          return true;
        }
      }
    }
    return false;
  }

  /** The runs that the grid has for the talk. */
  private List<Run> runsFor(Talk talk) {
    var runs = new ArrayList<Run>();
    for (int first = 0; first < slots.size(); first++) {
      Optional<Integer> last = lastSlot(talk, first);
      for (String room : slots.get(first).rooms()) {
        if (last.isPresent()
            && slots.subList(first, last.get() + 1).stream()
                .allMatch(s -> s.rooms().contains(room))) {
          runs.add(new Run(room, first, last.get()));
        }
      }
    }
    return runs;
  }

  public boolean isValid(Map<String, Run> runs) {
    return runs.keySet().containsAll(required)
        && rules.stream().allMatch(r -> r.kind() != Rule.Kind.PIN || runs.containsKey(r.subject()))
        && groupsAreWhole(runs)
        && breaksNothingYet(runs);
  }

  /** The faults that placing more talks cannot mend. */
  private boolean breaksNothingYet(Map<String, Run> runs) {
    for (Talk talk : conference.talks()) {
      Run run = runs.get(talk.id());
      if (run != null && !(hasWhatItNeeds(talk, run) && speakersAreFree(talk, run, runs))) {
        return false;
      }
      for (Rule rule : rules) {
        if (run != null && !allows(rule, talk, run, runs)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean hasWhatItNeeds(Talk talk, Run run) {
    return conference.rooms().stream()
        .anyMatch(room -> room.id().equals(run.room) && room.features().containsAll(talk.needs()));
  }

  private boolean speakersAreFree(Talk talk, Run run, Map<String, Run> runs) {
    for (Talk other : conference.talks()) {
      if (!other.id().equals(talk.id())
          && !withdrawn.contains(talk.id())
          && !withdrawn.contains(other.id())
          && runs.containsKey(other.id())
          && runs.get(other.id()).overlaps(run)
          && other.speakers().stream().anyMatch(talk.speakers()::contains)) {
        return false;
      }
    }
    return true;
  }

  private boolean allows(Rule rule, Talk talk, Run run, Map<String, Run> runs) {
    String subject = rule.subject();
    if (rule.kind() == Rule.Kind.UNAVAILABLE) {
      boolean concerned =
          subject.equals(talk.id())
              || subject.equals(run.room)
              || talk.speakers().contains(subject);
      return !concerned
          || slots.subList(run.first, run.last + 1).stream()
              .noneMatch(slot -> rule.targets().contains(slot.id()));
    }
    if (!subject.equals(talk.id())) {
      return true;
    }
    var targets = rule.targets().stream().filter(runs::containsKey).map(runs::get);
    return switch (rule.kind()) {
      case PIN -> rule.targets().contains(slots.get(run.first).id());
      case ROOM -> rule.targets().contains(run.room);
      case APART -> targets.noneMatch(run::overlaps);
      case BEFORE -> targets.allMatch(target -> target.first > run.last);
      case ALONE -> runs.values().stream().filter(run::overlaps).count() == 1;
      default -> false;
    };
  }

  private boolean groupsAreWhole(Map<String, Run> runs) {
    var previous = new HashMap<String, Talk>();
    for (Talk talk : live()) {
      Talk before = talk.group().map(group -> previous.put(group, talk)).orElse(null);
      if (before != null && !follows(runs.get(before.id()), runs.get(talk.id()))) {
        return false;
      }
    }
    return true;
  }

  private boolean follows(Run before, Run after) {
    if (before == null || after == null) {
      return before == null && after == null;
    }
    return before.room.equals(after.room) && after.first == before.last + 1 && abuts(after.first);
  }

  /** The sum, over attendees and slots, of the best score on offer. */
  public BigDecimal value(Map<String, Run> runs) {
    var value = BigDecimal.ZERO;
    var ballots = conference.ballots();
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      var best = new HashMap<Integer, BigDecimal>();
      ballots
          .scores(attendee)
          .forEach(
              (talk, score) -> {
                Run run = withdrawn.contains(talk) ? null : runs.get(talk);
                for (int i = 0; run != null && run.first + i <= run.last; i++) {
                  best.merge(run.first + i, score, BigDecimal::max);
                }
              });
      var own = best.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      value = value.add(own.multiply(ballots.weight(attendee)));
    }
    return value;
  }

  public Program toProgram(Map<String, Run> runs) {
    var rows = new ArrayList<Placement>();
    for (Talk talk : conference.talks()) {
      Run run = runs.get(talk.id());
      for (int i = 0; run != null && run.first + i <= run.last; i++) {
        rows.add(Placement.of(slots.get(run.first + i).id(), run.room, talk.id()));
      }
    }
    return Program.of(rows);
  }

  /** Reads a program whose rows are in time order. */
  public Map<String, Run> toRuns(Program program) {
    var runs = new HashMap<String, Run>();
    for (Placement row : program.placements()) {
      int slot = slots.stream().map(Slot::id).toList().indexOf(row.slot());
      runs.merge(
          row.talk(), new Run(row.room(), slot, slot), (a, b) -> new Run(a.room, a.first, slot));
    }
    return runs;
  }
}

package org.slotwise.testing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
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
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * The rules as the manual words them, on names, sharing no code with the product. It tries every
 * program, so it suits about seven talks. Rules must name talks, speakers, rooms and slots by bare
 * ids that do not collide, as {@link RandomConference} does, or sets by their prefix.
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
        .forEach(rule -> withdrawn.addAll(talks(rule.subject())));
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
        && rules.stream().allMatch(rule -> rule.cost().isPresent() || breaches(rule, runs) == 0)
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
    }
    return rules.stream()
        .filter(
            rule ->
                rule.cost().isEmpty()
                    && rule.kind() != Rule.Kind.PIN
                    && rule.kind() != Rule.Kind.CONSECUTIVE)
        .allMatch(rule -> breaches(rule, runs) == 0);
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

  public BigDecimal cost(Map<String, Run> runs) {
    return rules.stream()
        .flatMap(
            rule ->
                rule
                    .cost()
                    .map(price -> price.multiply(BigDecimal.valueOf(breaches(rule, runs))))
                    .stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public BigDecimal net(Map<String, Run> runs) {
    return value(runs).subtract(cost(runs));
  }

  private long breaches(Rule rule, Map<String, Run> runs) {
    return subjects(rule).stream().mapToLong(subject -> breaches(rule, subject, runs)).sum();
  }

  private List<String> subjects(Rule rule) {
    Stream<String> each =
        switch (rule.subject()) {
          case "track:*" ->
              conference.talks().stream()
                  .flatMap(talk -> talk.track().stream())
                  .map("track:"::concat);
          case "speaker:*" -> conference.talks().stream().flatMap(talk -> talk.speakers().stream());
          case "room:*" -> conference.rooms().stream().map(Room::id);
          default -> Stream.of(rule.subject());
        };
    return each.distinct().toList();
  }

  private List<String> talks(String names) {
    var ids = List.of(names.split(";", -1));
    return conference.talks().stream()
        .filter(
            talk ->
                ids.contains(talk.id())
                    || (!withdrawn.contains(talk.id())
                        && ids.stream().anyMatch(id -> isIn(talk, id))))
        .map(Talk::id)
        .toList();
  }

  private static boolean isIn(Talk talk, String set) {
    return set.equals("all")
        || talk.speakers().contains(set)
        || set.equals("track:" + talk.track().orElse(""))
        || talk.tags().stream().anyMatch(tag -> set.equals("tag:" + tag));
  }

  private long breaches(Rule rule, String subject, Map<String, Run> runs) {

    List<String> named = talks(subject);
    List<String> own = named.stream().filter(runs::containsKey).toList();
    List<String> targets = talks(String.join(";", rule.targets()));
    List<String> places = List.of(subject.split(";", -1));
    List<Run> placed = own.stream().map(runs::get).toList();
    var concerned =
        runs.keySet().stream()
            .filter(talk -> own.contains(talk) || places.contains(runs.get(talk).room))
            .map(runs::get);
    return switch (rule.kind()) {
      case PIN ->
          named.size()
              - placed.stream()
                  .filter(run -> rule.targets().contains(slots.get(run.first).id()))
                  .count();
      case ROOM -> placed.stream().filter(run -> !rule.targets().contains(run.room)).count();
      case UNAVAILABLE ->
          concerned.filter(run -> slotIds(run).anyMatch(rule.targets()::contains)).count();
      case AVAILABLE ->
          concerned
              .filter(run -> !slotIds(run).allMatch(availableSlots(rule, subject)::contains))
              .count();
      case RESERVED ->
          runs.keySet().stream()
              .filter(talk -> !targets.contains(talk))
              .map(runs::get)
              .filter(run -> places.contains(run.room) || slotIds(run).anyMatch(places::contains))
              .count();
      case APART ->
          pairs(
              own,
              rule.targets().isEmpty() ? own : targets,
              runs,
              (a, b) -> runs.get(a).overlaps(runs.get(b)));
      case BEFORE ->
          pairs(
              own,
              targets,
              runs,
              (a, b) ->
                  (named.containsAll(targets) ? !targets.contains(a) : !named.contains(b))
                      && runs.get(b).first <= runs.get(a).last);
      case REST ->
          pairs(
              own,
              own,
              runs,
              (a, b) ->
                  runs.get(a).first <= runs.get(b).first
                      && end(a, runs.get(a))
                          .plusMinutes(Long.parseLong(rule.targets().get(0)))
                          .isAfter(start(runs.get(b).first)));
      case ALONE ->
          placed.stream()
              .filter(run -> runs.values().stream().filter(run::overlaps).count() > 1)
              .count();
      case WITHDRAWN -> own.size();
      case DAILY ->
          placed.stream()
              .collect(Collectors.groupingBy(this::day, Collectors.counting()))
              .values()
              .stream()
              .mapToLong(count -> Math.max(0, count - Long.parseLong(rule.targets().get(0))))
              .sum();
      case SAME_ROOM -> Math.max(0, distinct(placed, Run::room) - 1);
      case SAME_DAY -> Math.max(0, distinct(placed, this::day) - 1);
      case STAY -> distinct(placed, this::session) - distinct(placed, this::block);
      case CONSECUTIVE -> {
        var blocks = placed.stream().map(this::block).collect(Collectors.toSet());
        yield blocks.stream().filter(block -> !blocks.contains(block - 1)).count() > 1 ? 1 : 0;
      }
      case UNMIXED ->
          placed.stream()
              .map(this::session)
              .distinct()
              .filter(
                  session ->
                      runs.keySet().stream()
                          .anyMatch(
                              talk ->
                                  !own.contains(talk) && session(runs.get(talk)).equals(session)))
              .count();
      case CAPACITY -> throw new IllegalArgumentException("SeatedCase is the oracle for seats");
    };
  }

  private List<String> availableSlots(Rule rule, String subject) {
    return rule.cost().isPresent()
        ? rule.targets()
        : conference.rules().stream()
            .filter(
                other ->
                    other.kind() == rule.kind()
                        && other.cost().isEmpty()
                        && subjects(other).contains(subject))
            .flatMap(other -> other.targets().stream())
            .toList();
  }

  private static long pairs(
      List<String> some,
      List<String> others,
      Map<String, Run> runs,
      BiPredicate<String, String> breaks) {
    return some.stream()
        .flatMap(
            a ->
                others.stream()
                    .filter(b -> !a.equals(b) && runs.containsKey(b) && breaks.test(a, b))
                    .map(b -> Set.of(a, b)))
        .distinct()
        .count();
  }

  private static long distinct(List<Run> runs, Function<Run, ?> key) {
    return runs.stream().map(key).distinct().count();
  }

  private Stream<String> slotIds(Run run) {
    return slots.subList(run.first, run.last + 1).stream().map(Slot::id);
  }

  private ZonedDateTime start(int slot) {
    return slots.get(slot).start().orElseThrow();
  }

  private ZonedDateTime end(String talk, Run run) {
    var minutes = conference.talks().get(conference.talkIndex(talk).orElseThrow()).minutes();
    return minutes.isPresent()
        ? start(run.first).plusMinutes(minutes.getAsInt())
        : slots.get(run.last).end().orElseThrow();
  }

  private LocalDate day(Run run) {
    return start(run.first).toLocalDate();
  }

  private long block(Run run) {
    return IntStream.rangeClosed(1, run.first).filter(slot -> !abuts(slot)).count();
  }

  private String session(Run run) {
    return block(run) + " " + run.room;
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

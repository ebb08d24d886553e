package org.slotwise;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * A seeded small conference with free start times, and the tests' own reading of it: in minutes
 * from 09:00, with none of the engine's grid.
 */
public final class MinuteOracle {
  private static final ZonedDateTime NINE =
      ZonedDateTime.of(2027, 6, 7, 9, 0, 0, 0, ZoneOffset.UTC);
  private static final int ROOMS = 2;

  /** Where a talk is. */
  public record Spot(int start, int room) {}

  private record Hours(int room, int opens, int closes) {}

  private record Demand(Rule.Kind kind, int talk, int other, int from, int to, int cost) {}

  public final Conference conference;
  private final int step;
  private final List<Hours> hours = new ArrayList<>();
  private final List<Integer> blockStarts = new ArrayList<>();
  private final List<Demand> demands = new ArrayList<>();
  private final int talks;
  private final int[] minutes;
  private final int[] changeover;
  private final int[] speaker;
  private final boolean[] required;
  private final boolean grouped;
  private final int[][] scores;

  public MinuteOracle(long seed) {
    var random = new SplittableRandom(seed);
    step = random.nextBoolean() ? 10 : 15;
    int usual = 5 * random.nextInt(3);
    var builder = Conference.builder().rooms(ROOMS).step(step).changeover(usual);
    open(builder, random);
    talks = 3 + random.nextInt(3);
    minutes = random.ints(talks, 2, 7).map(fives -> 5 * fives).toArray();
    speaker = random.ints(talks, 0, 6).toArray();
    grouped = random.nextInt(4) == 0;
    changeover = new int[talks];
    required = new boolean[talks];
    for (int index = 0; index < talks; index++) {
      required[index] = random.nextInt(3) == 0;
      changeover[index] = random.nextInt(4) == 0 ? 5 * random.nextInt(4) : usual;
      var talk =
          Talk.builder("t" + index)
              .minutes(minutes[index])
              .speakers(List.of("s" + speaker[index]))
              .required(required[index]);
      if (changeover[index] != usual) {
        talk.changeover(changeover[index]);
      }
      builder.talk((grouped && index < 2 ? talk.group("g") : talk).build());
    }
    int most = random.nextBoolean() ? 1 : 3;
    scores =
        Stream.generate(() -> random.ints(talks, 0, most + 1).toArray())
            .limit(5)
            .toArray(int[][]::new);
    var ballots = Ballots.builder();
    for (int attendee = 0; attendee < scores.length; attendee++) {
      int[] own = scores[attendee];
      ballots.add(
          "a" + attendee,
          IntStream.range(0, talks)
              .boxed()
              .collect(Collectors.toMap(talk -> "t" + talk, talk -> own[talk])));
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      builder.rule(draw(random));
    }
    conference = builder.ballots(ballots.build()).build();
  }

  /** Each room opens when it likes, and a short break may cut both. */
  private void open(Conference.Builder builder, SplittableRandom random) {
    boolean paused = random.nextInt(3) == 0;
    if (paused) {
      builder.breaks(List.of(Break.of("Tea", at(40), at(45))));
      blockStarts.add(45);
    }
    for (int room = 0; room < ROOMS; room++) {
      int opens = random.nextBoolean() ? 0 : 5 * random.nextInt(4);
      int closes = 55 + 5 * random.nextInt(5);
      builder.slot(
          Slot.builder("W" + room)
              .times(at(opens), at(closes))
              .rooms(List.of("" + (room + 1)))
              .build());
      hours.addAll(
          paused
              ? List.of(new Hours(room, opens, 40), new Hours(room, 45, closes))
              : List.of(new Hours(room, opens, closes)));
    }
  }

  private Rule draw(SplittableRandom random) {
    var kinds =
        List.of(
            Rule.Kind.APART,
            Rule.Kind.BEFORE,
            Rule.Kind.ALONE,
            Rule.Kind.ROOM,
            Rule.Kind.UNAVAILABLE,
            Rule.Kind.AVAILABLE,
            Rule.Kind.REST,
            Rule.Kind.SAME_ROOM,
            Rule.Kind.UNMIXED,
            Rule.Kind.RESERVED);
    int talk = random.nextInt(talks);
    int from = 5 * random.nextInt(10);
    var demand =
        new Demand(
            kinds.get(random.nextInt(kinds.size())),
            talk,
            (talk + 1 + random.nextInt(talks - 1)) % talks,
            from,
            from + 5 + 5 * random.nextInt(4),
            random.nextBoolean() ? 0 : 1 + random.nextInt(3));
    // Hard rows of this kind add up, which is not what this tests.
    if (demand.kind == Rule.Kind.AVAILABLE
        && demands.stream().anyMatch(earlier -> earlier.kind == demand.kind)) {
      return draw(random);
    }
    demands.add(demand);
    String subject = "t" + talk;
    String range = at(demand.from).toLocalTime() + "/" + at(demand.to).toLocalTime();
    Rule rule =
        switch (demand.kind) {
          case ALONE, UNMIXED -> Rule.of(demand.kind, subject);
          case SAME_ROOM -> Rule.of(demand.kind, subject + ";t" + demand.other);
          case REST ->
              Rule.of(demand.kind, subject + ";t" + demand.other, "" + (demand.to - demand.from));
          case RESERVED -> Rule.of(demand.kind, "room:" + (demand.other % ROOMS + 1), subject);
          case AVAILABLE -> Rule.of(demand.kind, subject, at(demand.from).toLocalTime() + "/12:00");
          case ROOM -> Rule.of(demand.kind, subject, "" + (demand.other % ROOMS + 1));
          case UNAVAILABLE -> Rule.of(demand.kind, subject, range);
          default -> Rule.of(demand.kind, subject, "t" + demand.other);
        };
    return demand.cost == 0 ? rule : rule.withCost(demand.cost);
  }

  private static ZonedDateTime at(int minute) {
    return NINE.plusMinutes(minute);
  }

  /** Passes on every valid program, by talk. */
  public void everyValid(Consumer<Map<Integer, Spot>> each) {
    extend(new HashMap<>(), 0, each);
  }

  private void extend(Map<Integer, Spot> program, int talk, Consumer<Map<Integer, Spot>> each) {
    if (talk == talks) {
      if (isValid(program)) {
        each.accept(program);
      }
      return;
    }
    extend(program, talk + 1, each);
    for (Hours open : hours) {
      for (int start = open.opens; start + minutes[talk] <= open.closes; start += step) {
        program.put(talk, new Spot(start, open.room));
        if (program.keySet().stream().noneMatch(other -> collide(program, talk, other))) {
          extend(program, talk + 1, each);
        }
        program.remove(talk);
      }
    }
  }

  public boolean isValid(Map<Integer, Spot> program) {
    return IntStream.range(0, talks)
            .allMatch(
                talk ->
                    program.containsKey(talk)
                        ? isInHours(talk, program.get(talk))
                            && program.keySet().stream()
                                .noneMatch(other -> collide(program, talk, other))
                        : !required[talk])
        && keepsGroup(program)
        && demands.stream().noneMatch(demand -> demand.cost == 0 && breaches(program, demand) > 0);
  }

  /** Whether some room is open throughout each talk. Rules say nothing of other times. */
  public boolean isWhileOpen(Map<Integer, Spot> program) {
    return program.keySet().stream()
        .allMatch(
            talk ->
                hours.stream()
                    .anyMatch(
                        open ->
                            open.opens <= spot(program, talk).start
                                && spot(program, talk).start + minutes[talk] <= open.closes));
  }

  private boolean isInHours(int talk, Spot spot) {
    return hours.stream()
        .anyMatch(
            open ->
                open.room == spot.room
                    && open.opens <= spot.start
                    && spot.start + minutes[talk] <= open.closes
                    && (spot.start - open.opens) % step == 0);
  }

  private boolean collide(Map<Integer, Spot> program, int talk, int other) {
    Spot one = spot(program, talk);
    Spot two = spot(program, other);
    boolean oneSpeaker = speaker[talk] == speaker[other];
    boolean oneGroup = grouped && talk < 2 && other < 2;
    return talk != other
        && (((one.room == two.room || oneSpeaker)
                && one.start < two.start + held(other)
                && two.start < one.start + held(talk))
            || (oneSpeaker
                && !oneGroup
                && one.start < two.start + minutes[other] + changeover[other]
                && two.start < one.start + minutes[talk] + changeover[talk]));
  }

  /** A talk that its group follows holds on until the next step, and no longer. */
  private int held(int talk) {
    return grouped && talk == 0
        ? (minutes[0] + step - 1) / step * step
        : minutes[talk] + changeover[talk];
  }

  private boolean keepsGroup(Map<Integer, Spot> program) {
    if (!grouped || !program.containsKey(0) || !program.containsKey(1)) {
      return !grouped || program.containsKey(0) == program.containsKey(1);
    }
    Spot first = spot(program, 0);
    Spot second = spot(program, 1);
    return second.equals(new Spot(first.start + held(0), first.room))
        && block(first) == block(second);
  }

  private long block(Spot spot) {
    return blockStarts.stream().filter(start -> start <= spot.start).count();
  }

  private int breaches(Map<Integer, Spot> program, Demand demand) {
    if (demand.kind == Rule.Kind.RESERVED) {
      return (int)
          program.keySet().stream()
              .filter(
                  talk -> talk != demand.talk && spot(program, talk).room == demand.other % ROOMS)
              .count();
    }
    return breaks(program, demand) ? 1 : 0;
  }

  private boolean breaks(Map<Integer, Spot> program, Demand demand) {
    Spot spot = program.get(demand.talk);
    if (spot == null) {
      return false;
    }
    int end = spot.start + minutes[demand.talk];
    Spot other = program.get(demand.other);
    return switch (demand.kind) {
      case APART -> other != null && overlap(program, demand.talk, demand.other);
      case BEFORE -> other != null && other.start < end;
      case ALONE -> program.keySet().stream().anyMatch(any -> overlap(program, demand.talk, any));
      case ROOM -> spot.room != demand.other % ROOMS;
      case AVAILABLE -> spot.start < demand.from;
      case SAME_ROOM -> other != null && other.room != spot.room;
      case REST ->
          other != null
              && Math.max(other.start - end, spot.start - other.start - minutes[demand.other])
                  < demand.to - demand.from;
      case UNMIXED ->
          program.values().stream()
                  .filter(any -> any.room == spot.room && block(any) == block(spot))
                  .count()
              > 1;
      default -> spot.start < demand.to && demand.from < end;
    };
  }

  private boolean overlap(Map<Integer, Spot> program, int talk, int other) {
    return talk != other
        && spot(program, talk).start < spot(program, other).start + minutes[other]
        && spot(program, other).start < spot(program, talk).start + minutes[talk];
  }

  private static Spot spot(Map<Integer, Spot> program, int talk) {
    return Objects.requireNonNull(program.get(talk));
  }

  public int cost(Map<Integer, Spot> program) {
    return demands.stream().mapToInt(demand -> demand.cost * breaches(program, demand)).sum();
  }

  /** The value, and the fewest hops that it allows, by trying every choice of talks. */
  public int[] valueAndHops(Map<Integer, Spot> program) {
    int[] order =
        program.keySet().stream()
            .sorted(Comparator.comparing(talk -> spot(program, talk).start))
            .mapToInt(talk -> talk)
            .toArray();
    int[] sums = new int[2];
    for (int[] own : scores) {
      int best = bestWalk(program, order, own, 0, -1);
      sums[0] += (best + talks) / (2 * talks);
      sums[1] += Math.floorMod(-best, 2 * talks);
    }
    return sums;
  }

  /** Each point of score outweighs all hops. */
  private int bestWalk(Map<Integer, Spot> program, int[] order, int[] own, int next, int last) {
    if (next == order.length) {
      return 0;
    }
    int talk = order[next];
    int skipping = bestWalk(program, order, own, next + 1, last);
    if (own[talk] == 0 || (last >= 0 && overlap(program, last, talk))) {
      return skipping;
    }
    boolean hops =
        last >= 0
            && spot(program, last).room != spot(program, talk).room
            && block(spot(program, last)) == block(spot(program, talk));
    return Math.max(
        skipping,
        2 * talks * own[talk] - (hops ? 1 : 0) + bestWalk(program, order, own, next + 1, talk));
  }

  /** Any starts at all, on the step or off it. */
  public Map<Integer, Spot> anyProgram(SplittableRandom random) {
    return IntStream.range(0, talks)
        .filter(talk -> random.nextInt(4) > 0)
        .boxed()
        .collect(
            Collectors.toMap(
                talk -> talk,
                talk ->
                    new Spot(
                        random.nextInt(4) == 0 ? random.nextInt(70) : step * random.nextInt(5),
                        random.nextInt(ROOMS))));
  }

  public static Program toProgram(Map<Integer, Spot> spots) {
    return Program.of(
        spots.entrySet().stream()
            .map(
                entry ->
                    Placement.of("", "" + (entry.getValue().room + 1), "t" + entry.getKey())
                        .withStart(at(entry.getValue().start)))
            .toList());
  }

  public static Map<Integer, Spot> read(Program program) {
    return program.placements().stream()
        .collect(
            Collectors.toMap(
                row -> Integer.parseInt(row.talk().substring(1)),
                row ->
                    new Spot(
                        (int) Duration.between(NINE, row.start().orElseThrow()).toMinutes(),
                        Integer.parseInt(row.room()) - 1)));
  }
}

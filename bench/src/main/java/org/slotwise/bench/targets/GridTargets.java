package org.slotwise.bench.targets;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slotwise.bench.input.Instance;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** Conferences of tracks and soft rules, and conferences with free start times. */
final class GridTargets {
  private GridTargets() {}

  static List<Target> all() {
    return List.of(
        tracks("n2or", 60, 1),
        tracks("gecco19", 60, 4_000_266),
        tracks("gecco20", 60, 6490),
        tracks("or60f", 60, 433),
        tracks("or60f3", 120, 3720),
        new Target("free-starts/hard", GridTargets::hard),
        new Target("free-starts/easy", GridTargets::easy),
        new Target("free-starts/fosdem-2024", GridTargets::fosdem));
  }

  private static Target tracks(String name, double time, double publishedCost) {
    return new Target(
        "tracks/" + name,
        lab -> {
          var input = Instance.of(lab.workspace().data("tracks/" + name));
          var published =
              lab.run(
                  "check",
                  input,
                  "--program",
                  lab.workspace().data("tracks/" + name + "-published.csv"));
          var answer = lab.solveFor(time, input);
          return List.of(
              Figure.of("published cost", published.cost().value()).exactly(publishedCost),
              answer.cost().atMost(1.05 * publishedCost).ideallyAtMost(publishedCost),
              answer.valid(),
              answer.count("unscheduled").exactly(0),
              answer.keptTo(time));
        });
  }

  private static List<Figure> hard(Lab lab) throws IOException {
    var answer = lab.solveFor(10, Instance.of(lab.workspace().data("free-starts/hard")));
    return List.of(
        answer.valid(), answer.count("unscheduled").exactly(0), answer.value(), answer.keptTo(10));
  }

  private static List<Figure> easy(Lab lab) throws IOException {
    var answer = lab.solveFor(30, Instance.of(lab.workspace().data("free-starts/easy")));
    return List.of(
        answer.valid(),
        answer.value().atLeast(5607).ideallyAtLeast(5650),
        answer.gap().ideallyUnder(2),
        answer.keptTo(30));
  }

  /** Solved afresh, with each track asked to keep to one room. */
  private static List<Figure> fosdem(Lab lab) throws IOException {
    Path schedule = lab.workspace().data("frab/fosdem-2024.xml");
    Path rules =
        Files.writeString(
            lab.workspace().scratch("one-room.csv"),
            "rule,subject,target,cost\nsame-room,track:*,,1\n");
    var answer = lab.solveFor(60, Instance.of(schedule), "--step", 5, "--rules", rules);
    var real = ConferenceReader.read(schedule, ReadOptions.builder().step(5).build());
    return List.of(
        answer.valid(),
        answer.count("unscheduled").exactly(0),
        Figure.of("extra rooms", extraRooms(real.conference(), answer.program())).atMost(3),
        Figure.of(
            "extra rooms, as it ran", extraRooms(real.conference(), real.program().orElseThrow())),
        answer.keptTo(60));
  }

  private static int extraRooms(Conference conference, Program program) {
    var roomsOfTrack = new HashMap<String, Set<String>>();
    for (Placement row : program.placements()) {
      conference
          .talks()
          .get(conference.talkIndex(row.talk()).orElseThrow())
          .track()
          .ifPresent(
              track ->
                  roomsOfTrack.computeIfAbsent(track, unused -> new HashSet<>()).add(row.room()));
    }
    return roomsOfTrack.values().stream().mapToInt(rooms -> rooms.size() - 1).sum();
  }
}

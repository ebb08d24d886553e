package org.slotwise.internal.reports.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Grid;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.result.Misfit;
import org.slotwise.result.TitledSession;

/** The sessions of one program, which may be invalid. Titles are made when first needed. */
public final class Sessions {
  private static final int MISFITS_LISTED = 5;

  /** A talk has a clearly better home if its fit there is higher by this much. */
  private static final double CLEARLY_BETTER = 0.2;

  private record Titled(String block, String room, String title, List<String> talks)
      implements TitledSession {}

  private record Stray(String talk, TitledSession session, TitledSession betterHome, String message)
      implements Misfit {}

  private final Problem problem;
  private final Conference conference;
  private final Assignment program;
  private final List<int[]> members;
  private @Nullable List<TitledSession> titled;

  public Sessions(Problem problem, Program program) {
    this.problem = problem;
    conference = problem.conference();
    this.program = problem.assignmentOf(program);
    members = group();
  }

  private List<int[]> group() {
    Grid grid = problem.grid();
    var groups = new TreeMap<Integer, List<Integer>>();
    problem
        .everyTalk()
        .filter(talk -> program.runs(talk) && !conference.isWithdrawn(talk))
        .filter(talk -> grid.allowsHops() || conference.talks().get(talk).heading().isPresent())
        .boxed()
        .sorted(Comparator.comparingInt(program::start))
        .forEach(
            talk ->
                groups
                    .computeIfAbsent(
                        grid.block(program.start(talk)) * grid.roomCount() + program.room(talk),
                        unused -> new ArrayList<>())
                    .add(talk));
    return groups.values().stream()
        .map(talks -> talks.stream().mapToInt(t -> t).toArray())
        .toList();
  }

  public synchronized List<TitledSession> list() {
    if (titled == null) {
      var blockOfSlot = new HashMap<String, String>();
      for (List<Slot> block : conference.blocks()) {
        block.forEach(slot -> blockOfSlot.put(slot.id(), slot.block().orElse(block.get(0).id())));
      }
      List<String> titles =
          Titles.of(conference.talks(), members.stream().map(this::withoutPlenaries).toList());
      var sessions = new ArrayList<TitledSession>();
      for (int[] talks : members) {
        Placement first =
            problem.placement(talks[0], program.start(talks[0]), program.room(talks[0]));
        sessions.add(
            new Titled(
                blockOfSlot.getOrDefault(first.slot(), first.slot()),
                first.room(),
                titles.get(sessions.size()),
                problem.ids(Arrays.stream(talks))));
      }
      titled = List.copyOf(sessions);
    }
    return titled;
  }

  /** A talk that runs alone is heard by all, so its company need have nothing in common with it. */
  private int[] withoutPlenaries(int[] talks) {
    int[] rest =
        Arrays.stream(talks)
            .filter(
                talk ->
                    !problem.rules().isAlone(talk)
                        || conference.talks().get(talk).heading().isPresent())
            .toArray();
    return rest.length == 0 ? talks : rest;
  }

  /** Only the talks least like their company are compared with every session. */
  public List<Misfit> misfits() {
    if (members.isEmpty() || conference.likeness().isBlank()) {
      return List.of();
    }
    record Seated(int talk, int session, double likeness) {}
    var seated = new ArrayList<Seated>();
    for (int session = 0; session < members.size(); session++) {
      int[] talks = withoutPlenaries(members.get(session));
      for (int talk : talks) {
        var likeness =
            Arrays.stream(talks)
                .filter(mate -> mate != talk)
                .mapToDouble(mate -> conference.likeness().between(talk, mate))
                .average();
        if (likeness.isPresent()) {
          seated.add(new Seated(talk, session, likeness.getAsDouble()));
        }
      }
    }
    seated.sort(Comparator.comparingDouble(Seated::likeness));
    var misfits = new ArrayList<Misfit>();
    for (Seated worst : seated.subList(0, Math.min(seated.size(), 10 * MISFITS_LISTED))) {
      if (misfits.size() < MISFITS_LISTED) {
        betterHome(worst.talk, worst.session, new Fit(conference, worst.talk))
            .ifPresent(home -> misfits.add(misfit(worst.talk, worst.session, home)));
      }
    }
    return List.copyOf(misfits);
  }

  private Misfit misfit(int talk, int own, int home) {
    return new Stray(
        conference.talks().get(talk).id(),
        list().get(own),
        list().get(home),
        "%s has little in common with %s. It is closer to %s."
            .formatted(Wording.talk(conference, talk), name(own), name(home)));
  }

  /** How the talk fits its session, in a sentence or two; empty if there is nothing to go on. */
  public Optional<String> describeFit(int talk) {
    var own =
        IntStream.range(0, members.size())
            .filter(session -> Arrays.stream(members.get(session)).anyMatch(t -> t == talk))
            .findAny();
    if (own.isEmpty()
        || members.get(own.getAsInt()).length < 2
        || conference.likeness().isBlank()) {
      return Optional.empty();
    }
    var fit = new Fit(conference, talk);
    double share = fit.with(members.get(own.getAsInt())).orElse(0);
    String sentence =
        "It %s %s: the other talks there are, on average, more like it than %s%% of all talks."
            .formatted(
                share >= 0.8
                    ? "fits well in"
                    : share >= 0.6 ? "fits loosely in" : "has little in common with",
                name(own.getAsInt()),
                (int) (100 * share));
    var home = betterHome(talk, own.getAsInt(), fit);
    return Optional.of(
        home.isEmpty()
            ? sentence
            : "%s It is closer to %s.".formatted(sentence, name(home.getAsInt())));
  }

  private OptionalInt betterHome(int talk, int own, Fit fit) {
    double best = fit.with(members.get(own)).orElse(1) + CLEARLY_BETTER;
    var home = OptionalInt.empty();
    for (int session = 0; session < members.size(); session++) {
      double there = members.get(session).length < 2 ? 0 : fit.with(members.get(session)).orElse(0);
      if (there > best && admits(members.get(session)[0], talk)) {
        best = there;
        home = OptionalInt.of(session);
      }
    }
    return home;
  }

  private boolean admits(int host, int talk) {
    int slot = program.start(host);
    return IntStream.range(problem.grid().blockStart(slot), problem.grid().blockEnd(slot))
        .anyMatch(start -> problem.rules().allows(talk, start, program.room(host)));
  }

  private String name(int session) {
    int first = members.get(session)[0];
    String title = list().get(session).title();
    return "the session %s(%s, room %s)"
        .formatted(
            title.isEmpty() ? "" : "\"%s\" ".formatted(title),
            problem.grid().describe(program.start(first)),
            list().get(session).room());
  }
}

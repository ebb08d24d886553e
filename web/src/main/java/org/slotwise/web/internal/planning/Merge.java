package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/** Lays uploaded parts over the current outline, and keeps account of everything that gives way. */
final class Merge {
  private static final int NAMED = 3;

  private final Store store;
  private final Snapshot base;
  private final Conference current;
  private final UploadReader.Parts parts;
  private final Conference read;
  private final boolean adds;
  private final TalkMatches matches;
  private final Conference.Builder merged;
  private final List<String> brings = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();

  private Merge(Store store, Snapshot base, UploadReader.Parts parts, UploadChoices choices) {
    this.store = store;
    this.base = base;
    this.parts = parts;
    current = base.conference();
    read = parts.read();
    adds = choices.adds();
    matches =
        parts.talks().isEmpty()
            ? TalkMatches.NONE
            : TalkMatches.of(current.talks(), parts.talks(), choices.sameTalks());
    boolean newGrid = !parts.slots().isEmpty() && !(adds && !current.slots().isEmpty());
    merged =
        newGrid
            ? Edits.rebuilt(current, current.timeZone(), current.attendance(), read.step())
                .changeover(read.changeover())
            : current.toBuilder();
  }

  static Upload of(Store store, Snapshot base, UploadReader.Parts parts, UploadChoices choices) {
    return new Merge(store, base, parts, choices).upload();
  }

  private Upload upload() {
    details();
    talks();
    rooms();
    slots();
    Revision revision = Revision.of(base, merged);
    List<Rule> rules = rules(revision);
    Conference.Builder whole = revision.snapshot().conference().toBuilder().rules(rules);
    ballots().ifPresent(whole::ballots);
    Snapshot result =
        Opening.withSettings(
            revision.snapshot().with(Uploads.requireStorable(whole.build())), parts.settings());
    if (parts.program().isEmpty()) {
      losses.addAll(revision.lostPlaces());
    }
    return new Upload(
        parts.program().map(program -> withProgram(result, program)).orElse(result),
        parts,
        brings,
        losses,
        matches);
  }

  /** Published calendars keep the id that they have. */
  private void details() {
    if (current.title().isEmpty() || (parts.hasSettings() && !read.title().isEmpty())) {
      merged.title(read.title());
    }
    read.attendance().ifPresent(merged::attendance);
    read.id().filter(id -> store.versions().count() == 0).ifPresent(merged::id);
    if (parts.hasSettings()) {
      brings.add("settings");
    }
  }

  private void talks() {
    if (parts.talks().isEmpty()) {
      return;
    }
    brings.add(Words.count(parts.talks().size(), "talk"));
    List<Talk> uploaded = parts.talks().stream().map(this::asKnown).toList();
    merged.talks(adds ? union(current.talks(), uploaded, Talk::id) : uploaded);
    List<String> edited =
        uploaded.stream()
            .filter(
                talk ->
                    base.outline()
                        .talk(talk.id())
                        .filter(old -> !Fingerprint.of(old).equals(Fingerprint.of(talk)))
                        .isPresent())
            .map(Talk::id)
            .toList();
    if (!edited.isEmpty()) {
      losses.add(
          "%s would take the details in the file: %s."
              .formatted(
                  Words.count(edited.size(), "talk"),
                  Phrases.titles(base.outline(), edited, NAMED)));
    }
    List<String> dropped =
        matches.gone().stream()
            .map(Talk::id)
            .filter(id -> !adds && !matches.currentIds().containsValue(id))
            .toList();
    if (!dropped.isEmpty()) {
      Map<String, Long> votes =
          hasBallots() ? store.tally().browserVotesByTalk() : store.tally().votesByTalk();
      long lost = dropped.stream().mapToLong(talk -> votes.getOrDefault(talk, 0L)).sum();
      long placed =
          WorkingProgram.starts(base.draft().program()).keySet().stream()
              .filter(dropped::contains)
              .count();
      losses.add(
          "%s would be dropped: %s."
              .formatted(
                  Words.count(dropped.size(), "talk"),
                  Phrases.titles(base.outline(), dropped, NAMED)));
      if (lost + placed > 0) {
        losses.add(
            "With them would go %s, %s on the board and %s."
                .formatted(
                    Words.count(lost, "vote"),
                    Words.count(placed, "place"),
                    Words.count(
                        dropped.stream().filter(base.draft().pins()::contains).count(), "pin")));
      }
    }
  }

  /** It keeps its id and, unless the file has a word on them, what the board has set. */
  private Talk asKnown(Talk uploaded) {
    Talk.Builder talk = Outline.renamed(uploaded, matches.idOf(uploaded.id())).toBuilder();
    base.outline()
        .talk(matches.idOf(uploaded.id()))
        .ifPresent(
            old -> {
              uploaded.heading().or(old::heading).ifPresent(talk::heading);
              uploaded.required().or(old::required).ifPresent(talk::required);
            });
    return talk.build();
  }

  private void rooms() {
    if (!parts.rooms().isEmpty()) {
      // A slot that had every room goes on having every room.
      merged
          .rooms(adds ? union(current.rooms(), parts.rooms(), Room::id) : parts.rooms())
          .slots(currentSlots());
      replaces("room", parts.rooms().size(), current.rooms().size());
    }
  }

  private List<Slot> currentSlots() {
    return current.slots().stream()
        .map(
            slot ->
                slot.rooms().size() == current.rooms().size()
                    ? slot.toBuilder().rooms(List.of()).build()
                    : slot)
        .toList();
  }

  private void slots() {
    if (parts.slots().isEmpty()) {
      return;
    }
    merged.slots(
        adds ? Edits.inTimeOrder(union(currentSlots(), parts.slots(), Slot::id)) : parts.slots());
    merged.breaks(
        adds
            ? union(current.breaks(), read.breaks(), pause -> pause.start().toInstant())
            : read.breaks());
    read.timeZone().ifPresent(merged::timeZone);
    replaces(
        read.step().isPresent() ? "opening time" : "slot",
        parts.slots().size(),
        current.slots().size());
    if (adds && parts.slots().stream().anyMatch(slot -> current.slotIndex(slot.id()).isPresent())) {
      losses.add("Slots whose ids are in the file too would take its times and rooms.");
    }
    if (!adds && !current.breaks().isEmpty()) {
      losses.add(
          "The current " + Words.count(current.breaks().size(), "break") + " would go with them.");
    }
  }

  private List<Rule> rules(Revision revision) {
    List<Rule> uploaded =
        read.rules().stream()
            .map(new Renaming(read, Map.of("talk", matches.currentIds()))::of)
            .toList();
    if (!uploaded.isEmpty()) {
      replaces("rule", uploaded.size(), current.rules().size());
    }
    if (uploaded.isEmpty() || adds) {
      losses.addAll(revision.droppedRules());
      return union(revision.snapshot().conference().rules(), uploaded, Fingerprint::of);
    }
    return uploaded;
  }

  private Optional<Ballots> ballots() {
    if (!hasBallots()) {
      return Optional.empty();
    }
    Ballots uploaded = Uploads.requireStorable(read).ballots();
    replaces("uploaded ballot", uploaded.size(), store.tally().turnout().imported());
    Ballots.Builder ballots = Ballots.builder();
    Set<String> names =
        IntStream.range(0, uploaded.size()).mapToObj(uploaded::attendee).collect(toSet());
    Ballots earlier = adds ? store.tally().imported(base.outline()) : ballots.build();
    int again = 0;
    for (int i = 0; i < earlier.size(); i++) {
      if (names.contains(earlier.attendee(i))) {
        again++;
      } else {
        ballots.add(earlier.attendee(i), earlier.weight(i), earlier.scores(i));
      }
    }
    if (again > 0) {
      losses.add(
          Words.count(again, "earlier ballot")
              + " with a name that is in the file too would be replaced.");
    }
    for (int i = 0; i < uploaded.size(); i++) {
      ballots.add(
          uploaded.attendee(i),
          uploaded.weight(i),
          uploaded.scores(i).entrySet().stream()
              .collect(toMap(vote -> matches.idOf(vote.getKey()), Map.Entry::getValue)));
    }
    return Optional.of(ballots.build());
  }

  /** Talks that overlap stay as they are, for the board to mark. */
  private Snapshot withProgram(Snapshot result, Program uploaded) {
    Program listed =
        Program.of(
            uploaded.placements().stream()
                .map(at -> Revision.placed(at, at.slot(), at.room(), matches.idOf(at.talk())))
                .toList());
    Program program = Fitting.of(result.outline(), listed);
    int placed = WorkingProgram.starts(program).size();
    brings.add("a program with " + Words.count(placed, "talk"));
    if (base.draft().exists()) {
      losses.add("The program would replace the board and its pins.");
    }
    if (placed < WorkingProgram.starts(listed).size()) {
      losses.add(
          Words.count(WorkingProgram.starts(listed).size() - placed, "talk")
              + " of the program would be skipped: withdrawn, unknown, or in a place that the grid lacks.");
    }
    return result.with(result.draft().with(program, Set.of(), Set.of()));
  }

  private boolean hasBallots() {
    return read.ballots().size() > 0;
  }

  private void replaces(String noun, long count, long earlier) {
    brings.add(Words.count(count, noun));
    if (earlier > 0 && !adds) {
      losses.add("The current " + Words.count(earlier, noun) + " would be replaced.");
    }
  }

  /** In the order of the first, each replaced by the later one with its key. */
  private static <T> List<T> union(List<T> first, List<T> later, Function<T, ?> key) {
    Map<Object, T> all = new LinkedHashMap<>();
    Stream.concat(first.stream(), later.stream()).forEach(item -> all.put(key.apply(item), item));
    return List.copyOf(all.values());
  }
}

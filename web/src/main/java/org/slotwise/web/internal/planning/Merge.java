package org.slotwise.web.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Tally;

/** Lays uploaded parts over the current outline, and keeps account of everything that gives way. */
final class Merge {
  private final Conference current;
  private final UploadReader.Parts parts;
  private final Tally tally;
  private final Conference.Builder merged;
  private final List<String> brings = new ArrayList<>();
  private final List<String> losses = new ArrayList<>();

  private Merge(Conference current, UploadReader.Parts parts, Tally tally) {
    this.current = current;
    this.parts = parts;
    this.tally = tally;
    merged = current.toBuilder();
  }

  static Upload of(Outline base, String boardRevision, UploadReader.Parts parts, Tally tally) {
    Merge merge = new Merge(base.conference(), parts, tally);
    merge.talks();
    merge.grid();
    merge.rules();
    merge.ballots();
    return new Upload(
        base,
        boardRevision,
        merge.merged.build(),
        Optional.empty(),
        parts.notes(),
        merge.brings,
        merge.losses);
  }

  private void talks() {
    if (parts.talks().isEmpty()) {
      return;
    }
    merged
        .talks(parts.talks())
        .title(current.title().isEmpty() ? parts.read().title() : current.title());
    brings.add(Words.count(parts.talks().size(), "talk"));
    List<Talk> dropped = new ArrayList<>();
    int edited = 0;
    for (Talk old : current.talks()) {
      OptionalInt index = parts.read().talkIndex(old.id());
      if (index.isEmpty()) {
        dropped.add(old);
      } else if (!Fingerprint.of(old).equals(Fingerprint.of(parts.talks().get(index.getAsInt())))) {
        edited++;
      }
    }
    if (edited > 0) {
      losses.add(Words.count(edited, "talk") + " would take the details in the file.");
    }
    if (!dropped.isEmpty()) {
      Map<String, Long> votes = hasBallots() ? tally.browserVotesByTalk() : tally.votesByTalk();
      long lost = dropped.stream().mapToLong(talk -> votes.getOrDefault(talk.id(), 0L)).sum();
      losses.add(
          "%s would be dropped, such as “%s”."
              .formatted(Words.count(dropped.size(), "talk"), dropped.get(0).title()));
      if (lost > 0) {
        losses.add(Words.count(lost, "vote") + " for dropped talks would no longer count.");
      }
    }
  }

  private void grid() {
    if (!parts.rooms().isEmpty()) {
      // A slot that had every room goes on having every room.
      merged.rooms(parts.rooms()).slots(current.slots().stream().map(this::loosened).toList());
      replaces("room", parts.rooms().size(), current.rooms().size());
    }
    if (!parts.slots().isEmpty()) {
      merged.slots(parts.slots());
      parts.read().timeZone().ifPresent(merged::timeZone);
      replaces("slot", parts.slots().size(), current.slots().size());
    }
  }

  private Slot loosened(Slot slot) {
    return slot.rooms().size() == current.rooms().size()
        ? slot.toBuilder().rooms(List.of()).build()
        : slot;
  }

  private void rules() {
    List<Rule> uploaded = parts.read().rules();
    if (!uploaded.isEmpty()) {
      merged.rules(uploaded);
      replaces("rule", uploaded.size(), current.rules().size());
      return;
    }
    Conference bare = merged.rules(List.of()).build();
    for (Rule rule : current.rules()) {
      try {
        merged.rule(bare.toBuilder().rule(rule).build().rules().get(0));
      } catch (InvalidInputException namesWhatIsGone) {
        losses.add(
            "The rule “" + rule + "” would be dropped, since it names something that is gone.");
      }
    }
  }

  private void ballots() {
    if (hasBallots()) {
      merged.ballots(Uploads.requireStorable(parts.read()).ballots());
      replaces("uploaded ballot", parts.read().ballots().size(), tally.turnout().imported());
    }
  }

  private boolean hasBallots() {
    return parts.read().ballots().size() > 0;
  }

  private void replaces(String noun, long count, long earlier) {
    brings.add(Words.count(count, noun));
    if (earlier > 0) {
      losses.add("The current " + Words.count(earlier, noun) + " would be replaced.");
    }
  }
}

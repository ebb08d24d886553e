package org.slotwise.web.internal.organiser;

import java.util.List;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.text.Words;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.Version;
import org.slotwise.web.internal.store.WorkingProgram;

/** One stage on the way from talks to a published program, and where it is done. */
public record Step(String name, boolean done, String state, String action, String path) {
  static List<Step> all(Store store, Plan plan) {
    return List.of(
        talks(plan.outline()),
        grid(plan.conference()),
        votes(plan.conference(), !store.settings().isOn(Settings.Switch.VOTING_CLOSED)),
        board(plan),
        publish(store.versions().latest(), plan));
  }

  private static Step talks(Outline outline) {
    int count = outline.offeredTalks().size();
    String name = "Add the talks";
    return count == 0
        ? new Step(name, false, "From a file, or one by one.", "Upload", "/organiser/files")
        : new Step(name, true, Words.count(count, "talk") + ".", "Talks", "/organiser/talks");
  }

  private static Step grid(Conference conference) {
    boolean done = !conference.slots().isEmpty();
    String state =
        "%s in %s%s."
            .formatted(
                Words.count(
                    conference.slots().size(),
                    conference.step().isPresent() ? "opening time" : "slot"),
                Words.count(conference.rooms().size(), "room"),
                conference.rules().isEmpty()
                    ? ""
                    : ", with " + Words.count(conference.rules().size(), "rule"));
    return new Step(
        "Set the grid", done, done ? state : "The slots and the rooms.", "Grid", "/organiser/grid");
  }

  private static Step votes(Conference conference, boolean open) {
    int count = conference.ballots().size();
    String state =
        (count == 0 ? "Optional" : Words.count(count, "ballot"))
            + ". Voting is "
            + (open ? "open." : "closed.");
    return new Step("Collect votes", count > 0, state, "Voting", "/organiser/voting");
  }

  private static Step board(Plan plan) {
    int placed = WorkingProgram.starts(plan.program()).size();
    String state =
        placed == 0
            ? "Solve, then adjust by hand."
            : Words.count(placed, "talk")
                + " placed"
                + (plan.pins().isEmpty() ? "." : ", " + plan.pins().size() + " pinned.");
    return new Step("Make the program", placed > 0, state, "Board", "/organiser/board");
  }

  private static Step publish(Optional<Version> latest, Plan plan) {
    String state =
        latest.map(version -> published(version, plan)).orElse("Attendees then get an itinerary.");
    return new Step("Publish", latest.isPresent(), state, "Publish", "/organiser/publish");
  }

  private static String published(Version version, Plan plan) {
    int changes = Differences.between(version.timetable(), plan.timetable()).count();
    String waiting =
        changes == 0 ? "" : " The board has " + Words.count(changes, "change") + " since.";
    return "Version " + version.number() + " is out." + waiting;
  }
}

package org.slotwise.cli.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.result.Result;

/** What a repair changed, and whom to tell. */
final class Changes {
  private final Conference conference;
  private final Map<String, String> before;
  private final Map<String, String> after;

  private Changes(Conference conference, Program published, Program repaired) {
    this.conference = conference;
    before = places(published);
    after = places(repaired);
  }

  static void print(Conference conference, Program published, Result result, Page page) {
    if (published.placements().isEmpty()) {
      return;
    }
    var changes = new Changes(conference, published, result.program());
    if (result.moved().isEmpty()) {
      page.section("No talk of the published program has moved to another slot.");
    }
    page.list("Moved:", changes.describe(result.moved()));
    page.list("Same slot, another room:", changes.describe(result.changedRoom()));
    page.list("Added:", changes.describe(changes.added(result.program())));
    if (!result.speakersToTell().isEmpty()) {
      page.section("Speakers to tell: " + String.join(", ", result.speakersToTell()));
    }
  }

  private List<String> added(Program repaired) {
    return repaired.placements().stream()
        .map(Placement::talk)
        .filter(talk -> !before.containsKey(talk))
        .distinct()
        .toList();
  }

  private List<String> describe(List<String> talks) {
    return talks.stream().map(talk -> Words.talk(conference, talk) + ": " + route(talk)).toList();
  }

  private String route(String talk) {
    if (!before.containsKey(talk)) {
      return "in " + after.get(talk);
    }
    return after.containsKey(talk)
        ? "from " + before.get(talk) + " to " + after.get(talk)
        : "was in " + before.get(talk) + ", and is now left out";
  }

  private static Map<String, String> places(Program program) {
    var places = new HashMap<String, String>();
    for (Placement place : program.placements()) {
      places.putIfAbsent(place.talk(), "slot " + place.slot() + ", room " + place.room());
    }
    return places;
  }
}

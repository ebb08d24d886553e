package org.slotwise.web.internal.planning;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.web.internal.store.Electorate;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;

/** Decides what a starting conference means for a database, without ever overwriting one. */
public final class Opening {
  public static final String WEIGHTING = "weighting";

  private Opening() {}

  /** Puts the input in a database that is still new. */
  public static void fill(
      Store store, Conference input, Optional<Program> program, Map<String, String> settings) {
    if (store.outline().revision() == 0) {
      store
          .snapshots()
          .startFrom(
              input,
              filled ->
                  withSettings(filled, settings)
                      .with(program.map(filled.draft()::with).orElse(filled.draft())));
      setWeighting(store, settings);
    }
  }

  static Snapshot withSettings(Snapshot snapshot, Map<String, String> settings) {
    Map<String, String> own = new HashMap<>(settings);
    own.remove(WEIGHTING);
    return snapshot.withSettings(own);
  }

  /** It is the Voting page's switch, since it holds for the ballots cast here too. */
  static void setWeighting(Store store, Map<String, String> settings) {
    if (settings.containsKey(WEIGHTING)) {
      store
          .settings()
          .set(Settings.Switch.EQUAL_WEIGHTING, settings.get(WEIGHTING).equals("equal"));
    }
  }

  /**
   * Checks that the database is new, or was started from this input.
   *
   * @return a note if the database goes on from an earlier run
   */
  public static Optional<String> check(Store store, Optional<Conference> input, Path file) {
    Outline outline = store.outline();
    if (outline.revision() == 0) {
      input.ifPresent(Uploads::requireStorable);
      return Optional.empty();
    }
    Electorate.Turnout turnout = store.tally().turnout();
    String contents =
        "\"%s\" (talks: %s, ballots: %s)"
            .formatted(
                outline.title(),
                outline.conference().talks().size(),
                turnout.voters() + turnout.imported());
    if (input.isPresent() && !store.snapshots().wasStartedFrom(input.get())) {
      throw new InvalidInputException(
          """
          %s already holds %s, which was not started from this input, so nothing was changed.
          Maybe leave out INPUT and upload the new files on the organiser's Files page, \
          or start afresh with --database and a new file."""
              .formatted(file, contents));
    }
    return Optional.of(
        "Going on with %s from %s, with every vote and edit.".formatted(contents, file));
  }
}

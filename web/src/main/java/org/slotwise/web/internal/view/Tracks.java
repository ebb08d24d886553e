package org.slotwise.web.internal.view;

import java.util.List;
import org.slotwise.model.Talk;
import org.slotwise.web.internal.store.Outline;

/** A conference's tracks in alphabetical order, each with a colour. */
public record Tracks(List<String> names) {
  private static final int COLOURS = 10;

  public static Tracks of(Outline outline) {
    return new Tracks(
        outline.offeredTalks().stream()
            .flatMap(talk -> talk.track().stream())
            .distinct()
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .toList());
  }

  /** The CSS class that gives the talk its track's colour. */
  public String style(Talk talk) {
    int index = talk.track().map(names::indexOf).orElse(-1);
    return index < 0 ? "" : "track-" + index % COLOURS;
  }
}

package org.slotwise.timetable;

import java.util.List;
import java.util.OptionalInt;
import org.slotwise.model.Talk;

/** A colour for each track, the same on every page and in every file. They repeat after twelve. */
public final class Tracks {
  /** As six hexadecimal digits. Each can be read as small text on white and on its own tint. */
  public static final List<String> PALETTE =
      List.of(
          "1f5fbf", "a84a00", "0b7350", "7c3fc4", "b8235f", "0a6c85", "7d6400", "b92d24", "4a6f0e",
          "4747c9", "9a2e9e", "7a5240");

  private static final String NO_TRACK = "566278";

  private final List<String> names;

  private Tracks(List<String> names) {
    this.names = names;
  }

  /** Colours follow the order of the talks, so adding or withdrawing one changes none. */
  public static Tracks of(List<Talk> talks) {
    return new Tracks(talks.stream().flatMap(talk -> talk.track().stream()).distinct().toList());
  }

  public List<String> names() {
    return names;
  }

  /** The position of the talk's colour in {@link #PALETTE}; empty if it has no track. */
  public OptionalInt index(Talk talk) {
    int index = talk.track().map(names::indexOf).orElse(-1);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index % PALETTE.size());
  }

  /** Grey for a talk that has no track where others do. */
  public String colour(Talk talk) {
    return names.isEmpty() || talk.track().isPresent()
        ? PALETTE.get(index(talk).orElse(0))
        : NO_TRACK;
  }
}

package org.slotwise.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;

/** A conference, with an account of how it was read. Not meant to be implemented by users. */
public interface Input {
  Conference conference();

  /** One line: the layout, the numbers of attendees, talks and votes, and the columns ignored. */
  String summary();

  /** What was assumed, rounded or dropped on the way. Show these to whoever supplied the files. */
  List<String> notes();

  /** The files that were read, which no output should overwrite. */
  List<Path> files();

  /** Each column of each table that was read, with its meaning. */
  default List<InputColumn> columns() {
    return List.of();
  }

  /** That of {@link ReadOptions.Builder#program}, or else the input's own if it is a schedule. */
  default Optional<Program> program() {
    return Optional.empty();
  }

  /**
   * The settings that the conference does not hold, by name, for the caller to apply: {@code
   * weighting} (none or equal), {@code hop-cost} (a number) and {@code for} (voters or everyone).
   */
  default Map<String, String> settings() {
    return Map.of();
  }
}

package org.slotwise.bench.input;

import java.nio.file.Path;
import java.util.List;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Conference;

/** A file or folder that Slotwise reads, on a grid of so many slots and rooms, or 0 for its own. */
public record Instance(Path path, int slots, int rooms) {
  public static Instance of(Path path) {
    return new Instance(path, 0, 0);
  }

  /** As on the command line. */
  public List<String> arguments() {
    return slots == 0
        ? List.of(path.toString())
        : List.of(
            path.toString(),
            "--slots",
            Integer.toString(slots),
            "--rooms",
            Integer.toString(rooms));
  }

  public Conference read() {
    var options = ReadOptions.builder();
    if (slots > 0) {
      options.slots(slots).rooms(rooms);
    }
    return ConferenceReader.read(path, options.build()).conference();
  }
}

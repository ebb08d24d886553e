package org.slotwise.formats.internal.read;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Input;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Conference;
import org.slotwise.text.Words;

/** Writes a starter conference where nothing is in its way. */
public final class StarterFiles {
  private StarterFiles() {}

  public static Input write(
      Conference conference, Map<String, String> settings, Path target, List<String> notes) {
    var reading = new Reading(ReadOptions.defaults());
    List<Path> files = ConferenceWriter.files(target);
    var inTheWay =
        new ArrayList<>(
            files.stream().filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).toList());
    if (Files.isDirectory(target)) {
      inTheWay.addAll(InputParts.tablesIn(target, reading).values());
    }
    if (!inTheWay.isEmpty()) {
      throw Faults.in(
          inTheWay.get(0).toString(),
          "It already exists, and init never overwrites.",
          "choose a new name, or move the old tables away.");
    }
    var all = new ArrayList<>(notes);
    all.addAll(ConferenceWriter.write(conference, settings, target));
    String summary =
        Loaded.of(
                conference,
                "Wrote " + Words.shown(target.toString(), 200),
                Optional.empty(),
                Map.of(),
                reading)
            .summary();
    return new Loaded(
        conference, summary, List.copyOf(all), files, List.of(), Optional.empty(), settings);
  }
}

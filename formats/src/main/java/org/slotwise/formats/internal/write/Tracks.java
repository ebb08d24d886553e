package org.slotwise.formats.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;

/** A colour for each track, the same in every format. Colours repeat after the twelfth track. */
final class Tracks {
  /** Each can be read as small text on white and on its own tint. */
  private static final List<Integer> PALETTE =
      List.of(
          0x1F5FBF, 0xA84A00, 0x0B7350, 0x7C3FC4, 0xB8235F, 0x0A6C85, 0x7D6400, 0xB92D24, 0x4A6F0E,
          0x4747C9, 0x9A2E9E, 0x7A5240);

  private static final int NO_TRACK = 0x566278;
  private static final double TINT = 0.1;

  private final Map<String, Integer> colours = new LinkedHashMap<>();

  Tracks(Conference conference) {
    for (Talk talk : conference.talks()) {
      talk.track()
          .ifPresent(
              name -> colours.putIfAbsent(name, PALETTE.get(colours.size() % PALETTE.size())));
    }
  }

  /** In the order of the talks table. */
  List<String> names() {
    return List.copyOf(colours.keySet());
  }

  /** Six hexadecimal digits. */
  String colour(Optional<String> track) {
    return "%06x".formatted(rgb(track));
  }

  /** A pale version of the colour, for a background. */
  String tint(Optional<String> track) {
    int tint = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      tint |= (int) (255 - TINT * (255 - ((rgb(track) >> shift) & 0xFF))) << shift;
    }
    return "%06x".formatted(tint);
  }

  private int rgb(Optional<String> track) {
    return track.map(colours::get).orElse(colours.isEmpty() ? PALETTE.get(0) : NO_TRACK);
  }
}

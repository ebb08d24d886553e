package org.slotwise.formats.internal.starter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;

/**
 * The minutes that talks take on a regular grid, and whether so many blocks hold them.
 *
 * <p>It packs the longest first, so a grid that it accepts has places for all. It knows no rules.
 */
final class Load {
  private final Conference conference;
  private final int unit;
  private final int usualMinutes;
  private final Map<Plenary, List<Talk>> plenaries = new EnumMap<>(Plenary.class);

  /** Of each other talk or group, longest first. */
  private final List<Integer> lengths = new ArrayList<>();

  private final int busiestSpeaker;

  /** Talks start on multiples of the unit. One without a length takes the usual minutes. */
  Load(Conference conference, int unit, int usualMinutes) {
    this.conference = conference;
    this.unit = unit;
    this.usualMinutes = usualMinutes;
    var groups = new HashMap<String, Integer>();
    var speakers = new HashMap<String, Integer>();
    var ruled = conference.rules().stream().map(Rule::subject).collect(Collectors.toSet());
    for (Talk talk : conference.talks()) {
      talk.speakers().forEach(speaker -> speakers.merge(speaker, of(talk), Integer::sum));
      Optional<Plenary> plenary = Plenary.of(talk);
      if (talk.group().isPresent()) {
        groups.merge(talk.group().get(), of(talk), Integer::sum);
      } else if (plenary.isPresent()
          && talk.required().orElse(true)
          && !ruled.contains(talk.id())
          && !ruled.contains("talk:" + talk.id())) {
        plenaries.computeIfAbsent(plenary.get(), unused -> new ArrayList<>()).add(talk);
      } else {
        lengths.add(of(talk));
      }
    }
    // Of several welcomes, each is for a day or a track.
    for (Plenary kind : List.of(Plenary.OPENING, Plenary.CLOSING)) {
      if (plenaries.getOrDefault(kind, List.of()).size() > 1) {
        plenaries.remove(kind).forEach(talk -> lengths.add(of(talk)));
      }
    }
    lengths.addAll(groups.values());
    lengths.sort(Comparator.reverseOrder());
    busiestSpeaker = speakers.values().stream().reduce(0, Math::max);
  }

  Map<Plenary, List<Talk>> plenaries() {
    return plenaries;
  }

  private IntStream plenaryLengths() {
    return plenaries.values().stream().flatMap(List::stream).mapToInt(this::of);
  }

  /** With its changeover, up to the next start. */
  int of(Talk talk) {
    int changeover =
        conference.step().isPresent() ? talk.changeover().orElse(conference.changeover()) : 0;
    return (talk.minutes().orElse(usualMinutes) + changeover + unit - 1) / unit * unit;
  }

  int longest() {
    return plenaryLengths().reduce(lengths.isEmpty() ? 0 : lengths.get(0), Math::max);
  }

  /** No fewer blocks than this can hold the talks. */
  int leastBlocks(int blockMinutes) {
    long total = lengths.stream().mapToLong(length -> Math.min(length, blockMinutes)).sum();
    return (int) Math.max(1, total / ((long) blockMinutes * conference.rooms().size()));
  }

  /**
   * Takes the minutes that each block has left beside its plenary talks. Passes over what no block
   * could hold.
   */
  boolean fits(int[] free, int blockMinutes) {
    var gaps = new TreeMap<Integer, Integer>();
    IntStream.of(free)
        .forEach(minutes -> gaps.merge(minutes, conference.rooms().size(), Integer::sum));
    for (int length : lengths) {
      if (length <= blockMinutes) {
        Integer gap = gaps.ceilingKey(length);
        if (gap == null) {
          return false;
        }
        gaps.computeIfPresent(gap, (unused, count) -> count == 1 ? null : count - 1);
        gaps.merge(gap - length, 1, Integer::sum);
      }
    }
    return busiestSpeaker <= IntStream.of(free).sum() + plenaryLengths().max().orElse(0);
  }
}

package org.slotwise.internal.reports.sessions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slotwise.model.Talk;

/**
 * Names each session by its talks' headings, or else by the keyword or track that most of them
 * share.
 */
final class Titles {
  private Titles() {}

  static List<String> of(List<Talk> talks, List<int[]> sessions) {
    return sessions.stream()
        .map(own -> of(Arrays.stream(own).mapToObj(talks::get).toList()))
        .toList();
  }

  private static String of(List<Talk> talks) {
    var headings = talks.stream().flatMap(talk -> talk.heading().stream()).distinct().toList();
    if (!headings.isEmpty()) {
      return String.join(" / ", headings);
    }
    var counts = new TreeMap<String, Integer>();
    talks.stream()
        .flatMap(talk -> Stream.concat(talk.track().stream(), talk.keywords().stream()))
        .forEach(label -> counts.merge(label, 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }
}

package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;

/**
 * Recognises current talks among uploaded ones. A sheet without ids names talks by title, so a
 * corrected title would otherwise cost a talk its votes, its place and its pin.
 *
 * @param currentIds for each uploaded talk that goes by another id here, that id
 * @param gone the current talks that neither id nor text finds in the files
 * @param fresh the uploaded talks that they do not find here
 */
public record TalkMatches(Map<String, String> currentIds, List<Talk> gone, List<Talk> fresh) {
  static final TalkMatches NONE = new TalkMatches(Map.of(), List.of(), List.of());

  /** A shorter abstract may be a placeholder, such as "To be announced". */
  private static final int FEWEST_LETTERS = 40;

  /** {@code sameTalks} is the organiser's own word on those that are left. */
  static TalkMatches of(List<Talk> current, List<Talk> uploaded, Map<String, String> sameTalks) {
    List<Talk> gone = new ArrayList<>(current);
    List<Talk> fresh = new ArrayList<>(uploaded);
    Map<String, String> ids = new HashMap<>();
    for (Function<Talk, String> key :
        List.<Function<Talk, String>>of(
            Talk::id, talk -> folded(talk.title()), TalkMatches::tellingAbstract)) {
      Map<String, List<Talk>> olds = gone.stream().collect(groupingBy(key));
      fresh.stream()
          .collect(groupingBy(key))
          .forEach(
              (text, news) -> {
                List<Talk> alike = olds.getOrDefault(text, List.of());
                if (!text.isEmpty() && news.size() == 1 && alike.size() == 1) {
                  ids.put(news.get(0).id(), alike.get(0).id());
                }
              });
      Set<String> found = Set.copyOf(ids.values());
      gone.removeIf(talk -> found.contains(talk.id()));
      fresh.removeIf(talk -> ids.containsKey(talk.id()));
    }
    for (Talk old : gone) {
      fresh.stream()
          .filter(talk -> talk.id().equals(sameTalks.get(old.id())))
          .findAny()
          .ifPresent(talk -> ids.putIfAbsent(talk.id(), old.id()));
    }
    ids.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
    return new TalkMatches(ids, gone, fresh);
  }

  private static String tellingAbstract(Talk talk) {
    String letters = folded(talk.description());
    return letters.length() < FEWEST_LETTERS ? "" : letters;
  }

  /** Without case, accents, spaces and punctuation, but with what tells C from C++ and C#. */
  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}+#]", "");
  }

  String idOf(String uploaded) {
    return currentIds.getOrDefault(uploaded, uploaded);
  }

  /** Whether the uploaded talk has been taken for that current one. */
  public boolean isSame(Talk uploaded, Talk current) {
    return current.id().equals(currentIds.get(uploaded.id()));
  }

  List<String> notes() {
    return currentIds.isEmpty()
        ? List.of()
        : List.of(
            "Recognised %s under another title or id, such as %s. Votes, places, pins and the ids here stay."
                .formatted(
                    Words.count(currentIds.size(), "talk"),
                    Words.quote(Collections.min(currentIds.keySet()))));
  }
}

package org.slotwise.formats.internal.read.cell;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.Talk;

/**
 * Finds the id that a name stands for. The closest spelling wins: the id itself, then the id in
 * another letter case or as a number, then a title, then a title without its punctuation.
 */
public final class Spellings {
  private final Set<String> ids = new HashSet<>();
  private final Map<String, Set<String>> byKey = new HashMap<>();
  private final Map<String, Set<String>> byNumber = new HashMap<>();
  private final Map<String, Set<String>> byTitle = new HashMap<>();
  private final Map<String, Set<String>> byLetters = new HashMap<>();

  public static Spellings of(Collection<String> ids) {
    var spellings = new Spellings();
    ids.forEach(spellings::addId);
    return spellings;
  }

  /** Talks go by id, by title, and by the title with the id or the speakers beside it. */
  public static Spellings ofTalks(Collection<Talk> talks) {
    var spellings = new Spellings();
    for (Talk talk : talks) {
      String id = talk.id();
      spellings.addId(id);
      put(spellings.byTitle, Text.folded(talk.title()), id);
      // In an id, punctuation counts: 1-12 is not 11-2.
      if (!talk.title().equals(id)) {
        String title = Text.letters(talk.title());
        String speakers = Text.letters(String.join("", talk.speakers()));
        for (String form :
            List.of(title, Text.letters(id) + title, title + speakers, speakers + title)) {
          put(spellings.byLetters, form, id);
        }
      }
    }
    return spellings;
  }

  /** Another name for an id, which counts as much as a title. */
  public void addAlias(String alias, String id) {
    put(byTitle, Text.folded(alias), id);
  }

  /** Every id that fits equally well, in the order given. More than one means doubt. */
  public List<String> matches(String name) {
    if (ids.contains(name)) {
      return List.of(name);
    }
    Set<String> found = byKey.get(Ids.key(name));
    found = found != null ? found : byNumber.get(Ids.looseKey(name));
    found = found != null ? found : byTitle.get(Text.folded(name));
    found = found != null ? found : byLetters.get(Text.letters(name));
    return found == null ? List.of() : List.copyOf(found);
  }

  /** The one id that fits, or else the name as it stands, for the model to judge. */
  public String resolve(String name) {
    List<String> matches = matches(name);
    return matches.size() == 1 ? matches.get(0) : name;
  }

  private void addId(String id) {
    ids.add(id);
    put(byKey, Ids.key(id), id);
    put(byNumber, Ids.looseKey(id), id);
  }

  private static void put(Map<String, Set<String>> index, String key, String id) {
    if (!key.isEmpty()) {
      index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(id);
    }
  }
}

package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.cell.Spellings;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Hints;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Numbers the talks that votes name: those of the talks table or, without one, as they come. */
public final class TalkIndex {
  /** The number of a talk that the table lacks, when such votes are to be dropped. */
  static final int DROPPED = -1;

  private static final int MOST_VERDICTS = 200_000;

  private final List<Talk> table;
  private final Reading reading;
  private final Spellings spellings;
  private final Map<String, Integer> byId = new HashMap<>();
  private final NameTable spelled = new NameTable();
  private int[] indexBySpelling = new int[64];
  private final Map<String, Integer> byKey = new HashMap<>();
  private final Map<String, Boolean> verdicts = new HashMap<>();
  private final List<String> named = new ArrayList<>();
  private final Map<Integer, String> titles = new HashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final Set<String> respelled = new LinkedHashSet<>();

  /** The table is empty when there is none. Aliases lead from other names to its ids. */
  public TalkIndex(List<Talk> table, Map<String, String> aliases, Reading reading) {
    this.table = table;
    this.reading = reading;
    this.spellings = Spellings.ofTalks(table);
    aliases.forEach(spellings::addAlias);
    for (int index = 0; index < table.size(); index++) {
      byId.putIfAbsent(table.get(index).id(), index);
    }
  }

  boolean hasTable() {
    return !table.isEmpty();
  }

  List<Talk> table() {
    return table;
  }

  /** Whether the talks table has a talk of this name. Splitting lists asks the same very often. */
  boolean knows(String name) {
    if (verdicts.size() > MOST_VERDICTS) {
      verdicts.clear();
    }
    return hasTable()
        && verdicts.computeIfAbsent(
            name,
            unused -> !spellings.matches(name).isEmpty() || reading.leftOut(name).isPresent());
  }

  int size() {
    return hasTable() ? table.size() : named.size();
  }

  String id(int index) {
    return hasTable() ? table.get(index).id() : named.get(index);
  }

  int indexOf(String name, String file, int line) {
    int known = spelled.size();
    int spelling = spelled.numberOf(name);
    if (spelling == known) {
      if (spelling == indexBySpelling.length) {
        indexBySpelling = Arrays.copyOf(indexBySpelling, 2 * spelling);
      }
      indexBySpelling[spelling] =
          hasTable() ? lookUp(name, new Source(file, line)) : register(name, file);
    }
    return indexBySpelling[spelling];
  }

  /** Without a table, a title beside the votes is the talk's title. */
  void entitle(int index, String title) {
    if (!title.isEmpty() && !hasTable()) {
      titles.putIfAbsent(index, title);
    }
  }

  /** The talks by their number. */
  List<Talk> talks() {
    if (hasTable()) {
      return table;
    }
    List<String> ids = Ids.restored(named);
    return IntStream.range(0, ids.size())
        .mapToObj(
            index -> Talk.builder(ids.get(index)).title(titles.getOrDefault(index, "")).build())
        .toList();
  }

  void report(String file, long droppedVotes) {
    if (!unknown.isEmpty()) {
      reading.note(
          file,
          "Dropped %s for %s that the talks table lacks or leaves out: %s."
              .formatted(
                  count(droppedVotes, "vote"), count(unknown.size(), "talk"), quoteAll(unknown)));
    }
    if (!respelled.isEmpty()) {
      reading.note(
          file,
          "Took %s for other spellings of talks named earlier.".formatted(quoteAll(respelled)));
    }
  }

  private int register(String name, String file) {
    Integer earlier = byKey.putIfAbsent(Ids.key(name), named.size());
    if (earlier != null) {
      respelled.add(name);
      return earlier;
    }
    named.add(name);
    Limit.TALKS.check(named.size(), file);
    return named.size() - 1;
  }

  private InvalidInputException lacking(String name, Source source) {
    var names =
        table.stream().flatMap(talk -> Stream.of(talk.id(), talk.title())).distinct().toList();
    return Faults.at(
        source,
        "A vote names %s, which is not in the list of talks.".formatted(quote(name)),
        Hints.closest(name, names)
                .map(near -> "correct it to %s, ".formatted(quote(near)))
                .orElse("")
            + "add the talk, or pass --ignore-unknown to drop such votes.");
  }

  private int lookUp(String name, Source source) {
    List<String> matches = spellings.matches(name);
    if (matches.size() == 1) {
      return byId.getOrDefault(matches.get(0), DROPPED);
    }
    if (matches.size() > 1) {
      throw Faults.at(
          source,
          "A vote names %s, which fits the talks %s alike."
              .formatted(quote(name), quoteAll(matches)),
          "name the talk by its id, or tell their titles apart.");
    }
    Optional<Reading.LeftOut> leftOut = reading.leftOut(name);
    if (!reading.options().ignoreUnknown()) {
      if (leftOut.isEmpty()) {
        throw lacking(name, source);
      }
      if (leftOut.get().open() && reading.options().undecided().isEmpty()) {
        throw Faults.at(
            source,
            "There are votes for proposals that are not accepted, such as %s. The states are: %s."
                .formatted(quote(name), leftOut.get().census()),
            "pass --undecided choose to require the accepted talks and choose among the rest, or --undecided skip to schedule only the accepted ones.");
      }
    }
    unknown.add(name);
    Limit.TALKS.check(unknown.size(), source.file());
    return DROPPED;
  }
}

package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.timetable.Tracks;

/** A conference without its ballots: the talks, the grid, the rules and how to solve. Immutable. */
public final class Outline {
  /** The setting that says whom the program is for. Without it, that is the voters. */
  public static final String FOR = "for";

  public static final String HOP_COST = "hop-cost";

  private final long revision;
  private final Conference conference;
  private final Map<String, String> settings;

  Outline(long revision, Conference conference, Map<String, String> settings) {
    this.revision = revision;
    this.conference = conference;
    this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Grows with every edit, from 0 in a new database. */
  public long revision() {
    return revision;
  }

  public Conference conference() {
    return conference;
  }

  /** The rows of the settings table that the conference itself does not hold. */
  public Map<String, String> settings() {
    return settings;
  }

  public Aim aim() {
    return Aim.valueOf(settings.getOrDefault(FOR, "voters").toUpperCase(Locale.ROOT));
  }

  public boolean isForEveryone() {
    return aim() == Aim.EVERYONE;
  }

  public BigDecimal hopCost() {
    return new BigDecimal(settings.getOrDefault(HOP_COST, "0"));
  }

  public String title() {
    return conference.title().isEmpty() ? "Conference" : conference.title();
  }

  public Optional<Talk> talk(String id) {
    return conference.talkIndex(id).stream().mapToObj(conference.talks()::get).findFirst();
  }

  /** The talk's title, or its id if there is no such talk any more. */
  public String titleOf(String id) {
    return talk(id).map(Talk::title).orElse(id);
  }

  public Optional<Slot> slot(String id) {
    return conference.slotIndex(id).stream().mapToObj(conference.slots()::get).findFirst();
  }

  public boolean isWithdrawn(String id) {
    return conference.talkIndex(id).stream().anyMatch(conference::isWithdrawn);
  }

  /** Whether the talk exists and is not withdrawn. */
  public boolean offers(String id) {
    OptionalInt index = conference.talkIndex(id);
    return index.isPresent() && !conference.isWithdrawn(index.getAsInt());
  }

  public List<Talk> offeredTalks() {
    return conference.talks().stream().filter(talk -> offers(talk.id())).toList();
  }

  public Tracks tracks() {
    return Tracks.of(conference.talks());
  }

  /** The same talk under another id. */
  public static Talk renamed(Talk talk, String id) {
    String entry = Documents.tree(OutlineDocument.TalkEntry.of(talk)).put("id", id).toString();
    return Documents.read(entry, OutlineDocument.TalkEntry.class).toTalk();
  }
}

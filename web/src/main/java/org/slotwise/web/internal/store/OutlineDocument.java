package org.slotwise.web.internal.store;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/**
 * An outline as stored. The names of these fields are part of the database's format, which is why
 * they are spelled out here and not taken from the model.
 */
record OutlineDocument(
    String title,
    String timeZone,
    @Nullable Integer attendance,
    List<TalkEntry> talks,
    List<RoomEntry> rooms,
    List<SlotEntry> slots,
    List<RuleEntry> rules,
    String id,
    @Nullable Integer step,
    @Nullable Integer changeover,
    List<BreakEntry> breaks,
    Map<String, String> settings) {

  static String write(Outline outline) {
    return Documents.write(of(outline.conference(), outline.settings()));
  }

  static OutlineDocument of(Conference conference, Map<String, String> settings) {
    return new OutlineDocument(
        conference.title(),
        conference.timeZone().map(ZoneId::getId).orElse(""),
        boxed(conference.attendance()),
        conference.talks().stream().map(TalkEntry::of).toList(),
        conference.rooms().stream().map(RoomEntry::of).toList(),
        conference.slots().stream().map(SlotEntry::of).toList(),
        conference.rules().stream().map(RuleEntry::of).toList(),
        conference.id().orElse(""),
        boxed(conference.step()),
        conference.changeover() == 0 ? null : conference.changeover(),
        conference.breaks().stream().map(BreakEntry::of).toList(),
        settings);
  }

  static Outline read(long revision, String text) {
    OutlineDocument document = Documents.read(text, OutlineDocument.class);
    return new Outline(revision, document.toConference(), document.settings);
  }

  private Conference toConference() {
    Conference.Builder conference =
        Conference.builder()
            .title(title)
            .id(id)
            .breaks(breaks.stream().map(BreakEntry::toBreak).toList())
            .talks(talks.stream().map(TalkEntry::toTalk).toList())
            .rooms(rooms.stream().map(RoomEntry::toRoom).toList())
            .slots(slots.stream().map(SlotEntry::toSlot).toList())
            .rules(rules.stream().map(RuleEntry::toRule).toList());
    Optional.ofNullable(step).ifPresent(conference::step);
    Optional.ofNullable(changeover).ifPresent(conference::changeover);
    Optional.ofNullable(attendance).ifPresent(conference::attendance);
    return (timeZone.isEmpty() ? conference : conference.timeZone(ZoneId.of(timeZone))).build();
  }

  private static @Nullable Integer boxed(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : null;
  }

  record TalkEntry(
      String id,
      String title,
      String description,
      List<String> speakers,
      String track,
      @Nullable Integer minutes,
      @Nullable Boolean required,
      String group,
      List<String> needs,
      @Nullable BigDecimal position,
      String type,
      List<String> tags,
      List<String> keywords,
      String heading,
      @Nullable Integer capacity,
      @Nullable Integer changeover,
      @Nullable BigDecimal votes) {

    static TalkEntry of(Talk talk) {
      return new TalkEntry(
          talk.id(),
          talk.title(),
          talk.description(),
          talk.speakers(),
          talk.track().orElse(""),
          boxed(talk.minutes()),
          talk.required().orElse(null),
          talk.group().orElse(""),
          talk.needs(),
          talk.position().orElse(null),
          talk.type().orElse(""),
          talk.tags(),
          talk.keywords(),
          talk.heading().orElse(""),
          boxed(talk.capacity()),
          boxed(talk.changeover()),
          talk.votes().orElse(null));
    }

    Talk toTalk() {
      Talk.Builder talk = Talk.builder(id).title(title).description(description);
      Optional.ofNullable(minutes).ifPresent(talk::minutes);
      Optional.ofNullable(required).ifPresent(talk::required);
      Optional.ofNullable(position).ifPresent(talk::position);
      Optional.ofNullable(capacity).ifPresent(talk::capacity);
      Optional.ofNullable(changeover).ifPresent(talk::changeover);
      Optional.ofNullable(votes).ifPresent(talk::votes);
      talk.type(type).tags(tags).keywords(keywords).heading(heading);
      return talk.speakers(speakers).track(track).group(group).needs(needs).build();
    }
  }

  record RoomEntry(String id, @Nullable Integer capacity, List<String> features) {
    static RoomEntry of(Room room) {
      return new RoomEntry(room.id(), boxed(room.capacity()), room.features());
    }

    Room toRoom() {
      Room.Builder room = Room.builder(id).features(features);
      Optional.ofNullable(capacity).ifPresent(room::capacity);
      return room.build();
    }
  }

  /** Times are ISO 8601: a date and time with its zone, or a time of day. */
  record SlotEntry(String id, String start, String end, String block, List<String> rooms) {
    static SlotEntry of(Slot slot) {
      Function<ZonedDateTime, String> text = time -> text(time, slot.isDated());
      return new SlotEntry(
          slot.id(),
          slot.start().map(text).orElse(""),
          slot.end().map(text).orElse(""),
          slot.block().orElse(""),
          slot.rooms());
    }

    Slot toSlot() {
      Slot.Builder slot = Slot.builder(id).block(block).rooms(rooms);
      if (start.contains("T")) {
        slot.times(ZonedDateTime.parse(start), ZonedDateTime.parse(end));
      } else if (!start.isEmpty()) {
        slot.times(LocalTime.parse(start), LocalTime.parse(end));
      }
      return slot.build();
    }
  }

  /** Times are written as a slot's are. */
  record BreakEntry(String name, String start, String end) {
    static BreakEntry of(Break pause) {
      return new BreakEntry(
          pause.name(), text(pause.start(), pause.isDated()), text(pause.end(), pause.isDated()));
    }

    Break toBreak() {
      return start.contains("T")
          ? Break.of(name, ZonedDateTime.parse(start), ZonedDateTime.parse(end))
          : Break.daily(name, LocalTime.parse(start), LocalTime.parse(end));
    }
  }

  private static String text(ZonedDateTime time, boolean dated) {
    return dated ? time.toString() : time.toLocalTime().toString();
  }

  record RuleEntry(String rule, String subject, List<String> targets, @Nullable BigDecimal cost) {
    static RuleEntry of(Rule rule) {
      return new RuleEntry(
          rule.kind().toString(), rule.subject(), rule.targets(), rule.cost().orElse(null));
    }

    Rule toRule() {
      Rule hard =
          Rule.of(
              Rule.Kind.valueOf(rule.toUpperCase(Locale.ROOT).replace('-', '_')), subject, targets);
      return cost == null ? hard : hard.withCost(cost);
    }
  }
}

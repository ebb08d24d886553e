package org.slotwise.formats.internal.read.conference;

import static java.util.stream.Collectors.joining;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.internal.read.cell.Dates;
import org.slotwise.formats.internal.read.cell.Moment;
import org.slotwise.formats.internal.read.cell.MomentSyntax;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.model.Source;

/**
 * Spells the times in rules as the model expects them: in ISO 8601, and with any zone at the end.
 */
final class RuleTimes {
  /** A last word that may be a zone: a name, or an offset that stands apart. */
  private static final Pattern ZONED =
      Pattern.compile(
          "(.*?\\S)(?: +| *[(\\[])(\\p{Alpha}+/[\\w/+ -]+|\\p{Alpha}[\\w+:-]*|[+−-]\\d\\d?(?::?\\d\\d)?)[)\\]]?");

  /** In "2027-05-01T09:00-10:00" and "09:00 -10:00" the last part is an offset, and no end. */
  private static final Pattern OFFSET = Pattern.compile("\\dT\\d|\\d -\\d");

  private static final int LONGEST = 200;

  private record Zoned(String time, String zone) {}

  private final Dates dates;

  RuleTimes(List<String> all, ReadOptions options) {
    dates =
        Dates.judgedBy(
            all.stream()
                .filter(RuleTimes::couldBeOne)
                .flatMap(text -> Dates.ends(split(text).time()).stream())
                .toList(),
            options);
  }

  /**
   * Empty for a text that is no time.
   *
   * @param rowZone what the row's time_zone column says
   * @param isMoment whether a single moment is expected
   */
  Optional<String> spell(String text, String rowZone, boolean isMoment, Source source) {
    if (!couldBeOne(text)) {
      return Optional.empty();
    }
    Zoned zoned = split(text);
    List<String> ends =
        isMoment && OFFSET.matcher(zoned.time()).find() && Dates.isMoment(zoned.time())
            ? List.of(zoned.time())
            : Dates.ends(zoned.time());
    if (!ends.stream().allMatch(Dates::isMoment)) {
      return Optional.empty();
    }
    if (isMoment && ends.size() > 1) {
      throw Faults.at(
          source,
          "%s is a range of times, where one start is needed.".formatted(quote(text)),
          "give its start alone, or use the rule available. Write a zone as in 09:00 UTC-5.");
    }
    var zones = new LinkedHashSet<ZoneId>();
    Stream.of(zoned.zone(), rowZone)
        .filter(name -> !name.isEmpty())
        .forEach(name -> zones.add(zone(name, source)));
    var moments = new ArrayList<Moment>();
    for (String end : ends) {
      MomentSyntax.unknownZone(end).ifPresent(name -> zone(name, source));
      moments.add(dates.read(end, source));
    }
    // Moments with a date and an offset each are exact as they stand, and their offsets may differ.
    if (moments.stream().allMatch(moment -> moment.date().isPresent() && moment.zone().isPresent())
        && zoned.zone().isEmpty()) {
      return Optional.of(moments.stream().map(Moment::iso).collect(joining("/")));
    }
    moments.forEach(moment -> moment.zone().ifPresent(zones::add));
    if (zones.size() > 1) {
      throw Faults.at(
          source,
          "The time %s is given in the zones %s at once."
              .formatted(quote(text), quoteAll(zones.stream().map(ZoneId::getId).toList())),
          "keep one of them.");
    }
    return Optional.of(
        moments.stream()
                .map(
                    moment ->
                        new Moment(moment.date(), moment.sinceMidnight(), Optional.empty()).iso())
                .collect(joining("/"))
            + zones.stream()
                .map(zone -> " " + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()))
                .collect(joining()));
  }

  static ZoneId zone(String name, Source source) {
    return MomentSyntax.zoneNamed(name)
        .orElseThrow(
            () ->
                Faults.at(
                    source,
                    "%s is no time zone, or could be several.".formatted(quote(name)),
                    "write a region such as America/Los_Angeles, or an offset such as -07:00."));
  }

  private static Zoned split(String text) {
    Matcher zoned = ZONED.matcher(text);
    if (!zoned.matches() || zoned.group(2).matches("(?i)[ap]m|h|uhr")) {
      return new Zoned(text, "");
    }
    List<String> ends = Dates.ends(zoned.group(1));
    // In "09:00 -17:00" the last part ends a range.
    boolean endsARange =
        ends.size() == 1 && zoned.group(2).startsWith("-") && !text.matches(".*\\d{4}.*");
    return ends.stream().allMatch(Dates::isMoment) && !endsARange
        ? new Zoned(zoned.group(1), zoned.group(2))
        : new Zoned(text, "");
  }

  private static boolean couldBeOne(String text) {
    return text.length() <= LONGEST && text.chars().filter(Character::isDigit).count() > 1;
  }
}

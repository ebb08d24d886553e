package org.slotwise.web.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.net.URLEncoder;
import java.text.Bidi;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.model.Talk;
import org.slotwise.text.Words;
import org.slotwise.timetable.Tracks;
import org.slotwise.web.internal.store.Outline;

/** Wording that only the pages need. */
public final class Phrases {
  private static final Pattern QUOTED = Pattern.compile("([\"“])([^\"”]*)([\"”])");

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM, HH:mm z", Locale.US);

  private Phrases() {}

  public static String signed(BigDecimal change) {
    return List.of("−", "", "+").get(change.signum() + 1) + Words.number(change.abs());
  }

  /** The text of a form's field. */
  public static String field(OptionalInt number) {
    return number.isPresent() ? Integer.toString(number.getAsInt()) : "";
  }

  /** A path with one value in its query. */
  public static String link(String path, String name, String value) {
    return path + "?" + name + "=" + URLEncoder.encode(value, UTF_8);
  }

  public static String moment(Instant instant, Outline outline) {
    return MOMENT.format(
        instant.atZone(outline.conference().timeZone().orElse(ZoneId.systemDefault())));
  }

  /** The CSS class that gives the talk its track's colour. */
  public static String style(Tracks tracks, Talk talk) {
    return tracks.index(talk).stream().mapToObj(index -> "track-" + index).findAny().orElse("");
  }

  /** A talk's title in quotes, for a sentence. */
  public static String title(Outline outline, String talk) {
    return "“" + isolated(outline.titleOf(talk)) + "”";
  }

  public static String speakers(Talk talk) {
    return names(talk.speakers());
  }

  /** Semicolons part them if a name, such as "Doe, Jane", holds a comma. */
  public static String names(List<String> names) {
    String joint = names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
    return names.stream().map(Phrases::isolated).collect(joining(joint));
  }

  /** The first few titles, and how many more there are. */
  public static String titles(Outline outline, List<String> talks, int most) {
    return talks.stream().limit(most).map(talk -> title(outline, talk)).collect(joining(", "))
        + (talks.size() > most ? " and " + (talks.size() - most) + " more" : "");
  }

  /** Keeps right-to-left text from reordering the sentence around it. */
  public static String isolated(String text) {
    boolean needed =
        Bidi.requiresBidi(text.toCharArray(), 0, text.length()) && !text.startsWith("\u2068");
    return needed ? "\u2068" + text + "\u2069" : text;
  }

  /** A sentence of the core's, with whatever it quotes isolated. */
  public static String sentence(String text) {
    return QUOTED
        .matcher(text)
        .replaceAll(
            quoted ->
                Matcher.quoteReplacement(
                    quoted.group(1) + isolated(quoted.group(2)) + quoted.group(3)));
  }
}

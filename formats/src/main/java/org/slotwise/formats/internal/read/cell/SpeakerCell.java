package org.slotwise.formats.internal.read.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.Vocabulary;

/** Splits a cell that names speakers. One who is missed could be put in two rooms at once. */
public final class SpeakerCell {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[A-Za-z]{2,8});");
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|<[^<>]*>");
  private static final Pattern LIST = Pattern.compile("[;\n；]");
  private static final Pattern MARKUP = Pattern.compile("(?i)<br ?/?>");
  private static final Pattern CREDIT = Pattern.compile("(?i)^(presented )?by(\\s+|$)");
  private static final Pattern PLAIN = Pattern.compile("[|｜、•\t\n]| [·/+] ");
  private static final Pattern AND = Pattern.compile(",? (?:and|AND|&|und|et|with) ");

  /**
   * These also stand inside names, as in "Ortega y Gasset", so they need a full name on each side.
   */
  private static final Pattern DOUBTFUL =
      Pattern.compile(" (?:y|e|i|a|en|och|og|ja|ve|és|și|oraz|и|feat\\.|[-–—]) |[/&+／＆・]");

  private static final Pattern HONOURS =
      Pattern.compile("(?i)^(?:(?:prof|dr|dra|mrs?|ms)(?:\\. ?| ))+(?=\\S+ \\S)");

  private static final Pattern COMMA = Pattern.compile("[,，]");

  /** What follows a name after a comma, and is no name. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?:\\p{Lu}\\.[ -]?){1,4}|(?i:jr|sr|ph\\.? ?d|m\\.?d|m\\.?sc|b\\.?sc|mba|mph|esq|inc|ltd|llc|iii?|iv)\\.?");

  private static final Map<String, String> ENTITIES =
      Map.of(
          "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "lt", "<", "gt", ">", "szlig", "ß",
          "oslash", "ø", "Oslash", "Ø", "aelig", "æ");
  private static final Map<String, String> ACCENTS =
      Map.of(
          "uml", "\u0308", "acute", "\u0301", "grave", "\u0300", "circ", "\u0302", "tilde",
          "\u0303", "cedil", "\u0327", "ring", "\u030A", "caron", "\u030C");

  private SpeakerCell() {}

  /** "Doe, Jane" is one person. In a list with semicolons, only those and line breaks separate. */
  public static List<String> split(String cell) {
    return split(cell, name -> false);
  }

  /** Also splits a pair such as "Ann, Bob" if one of the two is known as a speaker. */
  public static List<String> split(String cell, Predicate<String> isSpeaker) {
    String text = decoded(cell);
    var names = new ArrayList<String>();
    Optional<List<String>> scripted = Text.scriptedList(text);
    if (scripted.isPresent()) {
      names.addAll(scripted.get());
    } else if (masked(text).contains(";") || text.contains("；")) {
      names.addAll(cut(text, LIST));
    } else {
      cut(CREDIT.matcher(MARKUP.matcher(text).replaceAll("\n")).replaceFirst(""), PLAIN)
          .forEach(part -> names.addAll(atWords(part, isSpeaker)));
    }
    // Some tools mark the corresponding author.
    names.replaceAll(
        name ->
            name.length() > 1 && "*†".contains(name.substring(name.length() - 1))
                ? Text.clean(name.substring(0, name.length() - 1))
                : name);
    names.removeIf(
        name ->
            name.codePoints().noneMatch(c -> Character.isLetterOrDigit(c) || c > 0xFFFF)
                || Vocabulary.has("word.nobody", name));
    return names;
  }

  /** Equal for "Jane Doe", "Dr. Jane Doe" and "DOE, Jane". */
  public static String key(String name) {
    List<String> parts = Text.split(name, ",");
    return Ids.key(
        HONOURS
            .matcher(parts.size() == 2 ? parts.get(1) + " " + parts.get(0) : name)
            .replaceFirst(""));
  }

  private static List<String> atWords(String text, Predicate<String> isSpeaker) {
    List<String> parts = cut(text, AND);
    // "Doe, Jane and Roe, John" is a list of two, but "Ann, Bob and Cy" one of three.
    boolean pairs = parts.stream().allMatch(part -> atCommas(part).size() == 2);
    var names = new ArrayList<String>();
    for (String part : parts) {
      List<String> pieces = atCommas(part);
      boolean onePerson =
          pairs
              && !pieces.stream().allMatch(SpeakerCell::isFullName)
              && pieces.stream().noneMatch(isSpeaker);
      for (String name : onePerson && !part.contains("，") ? List.of(part) : pieces) {
        List<String> sides = cut(name, DOUBTFUL);
        names.addAll(sides.stream().allMatch(SpeakerCell::isFullName) ? sides : List.of(name));
      }
    }
    return names;
  }

  private static List<String> atCommas(String text) {
    var pieces = new ArrayList<String>();
    for (String piece : cut(text, COMMA)) {
      boolean tail = !pieces.isEmpty() && TAIL.matcher(piece).matches();
      pieces.add(tail ? pieces.remove(pieces.size() - 1) + ", " + piece : piece);
    }
    return pieces;
  }

  /** "van der Berg" and "Jane M." are halves of a name. */
  private static boolean isFullName(String name) {
    if (name.contains(",") || Character.isIdeographic(name.codePointAt(0))) {
      return true;
    }
    List<String> words = Text.words(BRACKETS.matcher(name).replaceAll(""));
    return words.size() > 1
        && !TAIL.matcher(words.get(words.size() - 1)).matches()
        && !(Character.isLowerCase(name.charAt(0))
            && Character.isUpperCase(words.get(words.size() - 1).charAt(0)));
  }

  /** Splits outside brackets, which hold affiliations and addresses. */
  private static List<String> cut(String text, Pattern separator) {
    var parts = new ArrayList<String>();
    int start = 0;
    for (Matcher found = separator.matcher(masked(text)); found.find(); start = found.end()) {
      parts.add(Text.clean(text.substring(start, found.start())));
    }
    parts.add(Text.clean(text.substring(start)));
    parts.removeIf(String::isEmpty);
    return parts;
  }

  private static String masked(String text) {
    return BRACKETS.matcher(text).replaceAll(found -> "_".repeat(found.end() - found.start()));
  }

  /** The semicolon of "M&amp;uuml;ller" is no separator. */
  private static String decoded(String cell) {
    return cell.indexOf('&') < 0
        ? cell
        : ENTITY
            .matcher(cell)
            .replaceAll(
                found -> Matcher.quoteReplacement(character(found.group(1)).orElse(found.group())));
  }

  private static Optional<String> character(String entity) {
    if (entity.startsWith("#")) {
      boolean hex = !Character.isDigit(entity.charAt(1));
      return Optional.of(
          Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10)));
    }
    return Optional.ofNullable(ENTITIES.get(entity))
        .or(
            () ->
                Optional.ofNullable(ACCENTS.get(entity.substring(1)))
                    .map(accent -> entity.charAt(0) + accent));
  }
}

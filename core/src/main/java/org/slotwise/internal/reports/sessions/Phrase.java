package org.slotwise.internal.reports.sessions;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slotwise.model.internal.Token;

/** A few words that could name a topic, and how the conference's texts use them. */
final class Phrase {
  /** What talks say of themselves, rather than of their topic. */
  private static final Set<String> EMPTY_STEMS =
      Token.split(
              """
              abstract approach art based best better building case challenge comparison
              consideration design effect effective efficient evaluation experience exploring
              field finding framework going good guide impact improve improving introduction
              investigating know large learned lesson long making method new novel paper part
              people practice present problem project proposed real research result role scale
              session simple study supporting system talk technique technology thing time tool
              understanding update user way work world year""")
          .stream()
          .map(Token::stem)
          .collect(Collectors.toUnmodifiableSet());

  private final List<String> stems;
  private final double words;
  private final Map<String, Double> spellings = new LinkedHashMap<>();
  private int uses;
  private int endings;
  private int beginnings;
  private int asVerb;
  private int asKeyword;

  private int mentioners;
  private int featurers;
  private double spread;

  Phrase(List<Token> tokens) {
    stems = tokens.stream().map(Token::stem).filter(stem -> !stem.isEmpty()).toList();
    words = tokens.get(0).isPair() ? (stems.size() + 1) / 2.0 : stems.size();
  }

  /** Notes a use, and whether no other word of substance stands just before or after it. */
  void noteUse(boolean begins, boolean ends, boolean likeVerb) {
    uses++;
    asVerb += likeVerb ? 1 : 0;
    beginnings += begins ? 1 : 0;
    endings += ends ? 1 : 0;
  }

  /** Notes a talk that is so far about it, from 0 to 1. */
  void noteTalk(double about) {
    mentioners++;
    spread += about;
    featurers += about == 1 ? 1 : 0;
  }

  void noteKeyword() {
    asKeyword++;
  }

  /** Whether more uses would say nothing new of its spelling. */
  boolean isWellKnown() {
    return uses > 30;
  }

  /** Whether authors agree that it is a topic. */
  boolean isEstablished() {
    return asKeyword > 1;
  }

  void noteSpelling(List<Token> tokens, double weight) {
    var text = new StringBuilder();
    for (Token token : tokens) {
      String word = token.written();
      if (token.isPair() && !text.isEmpty()) {
        text.appendCodePoint(word.codePointBefore(word.length()));
        continue;
      }
      text.append(text.isEmpty() ? "" : token.hyphenated() ? "-" : " ");
      boolean raise = !token.stem().isEmpty() && word.equals(word.toLowerCase(Locale.ROOT));
      text.appendCodePoint(
          raise ? Character.toTitleCase(word.codePointAt(0)) : word.codePointAt(0));
      text.append(word, word.offsetByCodePoints(0, 1), word.length());
    }
    // A heading names a kind of thing, and so prefers a plural that a title has used.
    boolean plural = weight == 1 && text.charAt(text.length() - 1) == 's';
    spellings.merge(text.toString(), plural ? 4 : weight, Double::sum);
  }

  /**
   * How good a name it is. A noun phrase often ends a run of words, as an adjective or a fragment
   * does not. An author's keyword is one for certain. A topic gets into the titles of those who
   * mention it, as an everyday word does not. Two words say more than one.
   */
  double quality(int talks) {
    if (spellings.isEmpty() || addsNothingTo(List.of())) {
      return 0;
    }
    double whole =
        Math.min(1, 1.5 * (endings + 0.3) / (uses + 1))
            * Math.min(1, 3 * (beginnings + 0.3) / (uses + 1));
    double named = asKeyword / (asKeyword + 1.0);
    double rarity = Math.log(1 + talks / (spread + 2));
    double topical = (featurers + 0.5) / (mentioners + 2);
    return rarity
        * Math.sqrt(rarity * topical)
        * (0.1 + whole)
        * (1 + named)
        * Math.max(0, 1 - 3 * asVerb / (uses + 1.0 + 3 * asKeyword))
        * (words > 1 ? 1.6 : 1);
  }

  boolean addsNothingTo(List<String> said) {
    return stems.stream().allMatch(stem -> EMPTY_STEMS.contains(stem) || said.contains(stem));
  }

  boolean overlaps(Phrase other) {
    return stems.contains(other.initials())
        || other.stems.contains(initials())
        || stems.stream().anyMatch(own -> other.stems.stream().anyMatch(stem -> areKin(own, stem)));
  }

  private String initials() {
    return stems.stream().map(stem -> stem.substring(0, 1)).collect(Collectors.joining());
  }

  /** Whether two words differ in their endings only, as "driver" and "driving" do. */
  private static boolean areKin(String one, String other) {
    int shared = Arrays.mismatch(one.toCharArray(), other.toCharArray());
    return shared < 0 || shared >= Math.max(4, Math.min(one.length(), other.length()) - 2);
  }

  /** Whether it is one word that most of its users only mention in passing. */
  boolean isVague() {
    return words == 1 && 2 * featurers < mentioners;
  }

  /** Its commonest spelling. */
  @Override
  public String toString() {
    return Collections.max(spellings.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}

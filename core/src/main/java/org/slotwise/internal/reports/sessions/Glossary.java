package org.slotwise.internal.reports.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.Token;
import org.slotwise.model.internal.WordVectors;

/**
 * The phrases of all titles and keywords, with those that nearly all of a session's abstracts
 * share, and how far each talk is about each, from 0 to 1.
 */
final class Glossary {
  private static final int MOST_WORDS = 3;
  private static final int MOST_PAIRS = 7;

  /** Each mention in an abstract closes this share of what is left to a mention in the title. */
  static final double MENTION = 0.45;

  private static final Set<String> BEFORE_VERB =
      Set.of("i", "we", "you", "they", "it", "will", "ll", "can", "be", "is", "are", "not");
  private static final Set<String> AFTER_VERB =
      Set.of("the", "a", "an", "our", "your", "their", "its", "it", "them", "us", "how", "no");

  private final Map<String, Phrase> byStems = new HashMap<>();
  private final List<Map<Phrase, Double>> aboutness = new ArrayList<>();

  Glossary(List<Talk> talks, List<int[]> sessions) {
    for (Talk talk : talks) {
      var own = new LinkedHashMap<Phrase, Double>();
      scan(Token.split(WordVectors.titleOf(talk)), true, own);
      talk.keywords().stream()
          .flatMap(list -> Arrays.stream(list.split("[,;]", -1)))
          .forEach(keyword -> addKeyword(Token.split(keyword), own));
      aboutness.add(own);
    }
    List<List<Token>> abstracts =
        talks.stream().map(talk -> Token.split(talk.description())).toList();
    sessions.forEach(
        session -> addShared(Arrays.stream(session).mapToObj(abstracts::get).toList()));
    for (int talk = 0; talk < talks.size(); talk++) {
      scan(abstracts.get(talk), false, aboutness.get(talk));
      aboutness.get(talk).forEach((phrase, about) -> phrase.noteTalk(about));
    }
  }

  Map<Phrase, Double> of(int talk) {
    return aboutness.get(talk);
  }

  private void addShared(List<List<Token>> abstracts) {
    var uses = new LinkedHashMap<String, List<List<Token>>>();
    for (List<Token> tokens : abstracts) {
      var seen = new HashSet<String>();
      for (int at = 1; at < tokens.size(); at++) {
        if (joins(tokens, at)
            && !tokens.get(at).isPair()
            && seen.add(keyOf(tokens.subList(at - 1, at + 1)))) {
          List<Token> words = tokens.subList(at - 1, at + 1);
          uses.computeIfAbsent(keyOf(words), unused -> new ArrayList<>()).add(words);
        }
      }
    }
    uses.forEach(
        (key, own) -> {
          if (own.size() > 2 && 3 * own.size() >= 2 * abstracts.size()) {
            List<Token> first = own.get(0).subList(0, 1);
            byStems.computeIfAbsent(keyOf(first), unused -> new Phrase(first));
            own.forEach(
                words ->
                    byStems
                        .computeIfAbsent(key, unused -> new Phrase(words))
                        .noteSpelling(words, 0.1));
          }
        });
  }

  private static String keyOf(List<Token> tokens) {
    var key = new StringBuilder();
    tokens.forEach(token -> key.append(token.stem()).append(' '));
    return key.toString();
  }

  private void addKeyword(List<Token> tokens, Map<Phrase, Double> own) {
    scan(tokens, true, own);
    if (!tokens.isEmpty()
        && tokens.size() <= longest(tokens.get(0))
        && !tokens.get(0).stem().isEmpty()) {
      Phrase phrase = byStems.computeIfAbsent(keyOf(tokens), unused -> new Phrase(tokens));
      phrase.noteKeyword();
      phrase.noteSpelling(tokens, 1);
      own.put(phrase, 1.0);
    }
  }

  /** A title or keyword brings in new phrases. An abstract only mentions those that are known. */
  private void scan(List<Token> tokens, boolean prominent, Map<Phrase, Double> own) {
    for (int from = 0; from < tokens.size(); from++) {
      var key = new StringBuilder();
      for (int to = from + 1; to <= from + longest(tokens.get(from)); to++) {
        if (to == from + 1 ? tokens.get(from).stem().isEmpty() : !joins(tokens, to - 1)) {
          break;
        }
        List<Token> words = tokens.subList(from, to);
        key.append(tokens.get(to - 1).stem()).append(' ');
        Phrase phrase =
            prominent
                ? byStems.computeIfAbsent(key.toString(), unused -> new Phrase(words))
                : byStems.get(key.toString());
        if (phrase == null) {
          break;
        }
        boolean ends = !joins(tokens, to);
        phrase.noteUse(!joins(tokens, from), ends, isLikeVerb(tokens, from, to));
        own.merge(
            phrase, prominent ? 1 : MENTION, (old, more) -> more == 1 ? 1 : old + (1 - old) * more);
        if ((prominent || !phrase.isWellKnown())
            && !tokens.get(from).hyphenated()
            && !(to < tokens.size() && tokens.get(to).hyphenated())) {
          phrase.noteSpelling(words, (prominent ? 1 : 0.2) * (ends ? 1 : 0.1));
        }
      }
    }
  }

  private static boolean isLikeVerb(List<Token> tokens, int from, int to) {
    return (from > 0 && tokens.get(from).follows() && isAmong(tokens.get(from - 1), BEFORE_VERB))
        || (to < tokens.size() && tokens.get(to).follows() && isAmong(tokens.get(to), AFTER_VERB));
  }

  private static boolean isAmong(Token token, Set<String> words) {
    return token.stem().isEmpty() && words.contains(token.written().toLowerCase(Locale.ROOT));
  }

  private static int longest(Token first) {
    return first.isPair() ? MOST_PAIRS : MOST_WORDS;
  }

  /** Whether this word and the one before are both of substance, with nothing between them. */
  private static boolean joins(List<Token> tokens, int at) {
    return at > 0
        && at < tokens.size()
        && tokens.get(at).follows()
        && !tokens.get(at).stem().isEmpty()
        && !tokens.get(at - 1).stem().isEmpty()
        && tokens.get(at).isPair() == tokens.get(at - 1).isPair();
  }
}

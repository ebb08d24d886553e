package org.slotwise.internal.reports.sessions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.Token;

/**
 * Names each session by its talks' headings, or else by their track and the phrases that they
 * share.
 *
 * <p>A title must hold for most of its talks. Where one phrase does not, a second and a third join
 * it, each chosen for the talks that are not yet spoken for. A mere list of topics ends in "…".
 */
final class Titles {
  private static final int MOST_PHRASES = 3;
  private static final int MOST_LETTERS = 50;

  /** A second phrase is added if it is this good for the rest, beside the first for all. */
  private static final double WORTH_ADDING = 0.35;

  private final List<Talk> talks;
  private final Glossary phrases;

  private Titles(List<Talk> talks, List<int[]> sessions) {
    this.talks = talks;
    phrases = new Glossary(talks, sessions);
  }

  static List<String> of(List<Talk> talks, List<int[]> sessions) {
    return sessions.isEmpty() ? List.of() : new Titles(talks, sessions).nameAll(sessions);
  }

  /** Sessions that would have one title get a phrase more, and failing that a number. */
  private List<String> nameAll(List<int[]> sessions) {
    var titles = new ArrayList<>(sessions.stream().map(session -> name(session, false)).toList());
    for (List<Integer> namesakes : namesakes(titles, sessions)) {
      namesakes.forEach(session -> titles.set(session, name(sessions.get(session), true)));
    }
    for (List<Integer> namesakes : namesakes(titles, sessions)) {
      for (int i = 0; i < namesakes.size(); i++) {
        titles.set(namesakes.get(i), "%s (%s)".formatted(titles.get(namesakes.get(i)), i + 1));
      }
    }
    return titles;
  }

  private List<List<Integer>> namesakes(List<String> titles, List<int[]> sessions) {
    return IntStream.range(0, titles.size())
        .filter(
            session -> !titles.get(session).isEmpty() && heading(sessions.get(session)).isEmpty())
        .boxed()
        .collect(Collectors.groupingBy(titles::get))
        .values()
        .stream()
        .filter(same -> same.size() > 1)
        .toList();
  }

  private String heading(int[] session) {
    return Arrays.stream(session)
        .boxed()
        .flatMap(talk -> talks.get(talk).heading().stream())
        .distinct()
        .collect(Collectors.joining(" / "));
  }

  /** Empty if it is only a number. */
  private Optional<String> trackName(int talk) {
    return talks.get(talk).track().filter(name -> name.codePoints().anyMatch(Character::isLetter));
  }

  private String name(int[] session, boolean longer) {
    if (!heading(session).isEmpty()) {
      return heading(session);
    }
    var tracks = new LinkedHashMap<String, Integer>();
    Arrays.stream(session)
        .forEach(talk -> trackName(talk).ifPresent(track -> tracks.merge(track, 1, Integer::sum)));
    Optional<String> track =
        tracks.keySet().stream()
            .filter(name -> 3 * tracks.getOrDefault(name, 0) >= 2 * session.length)
            .findAny();
    var topics = new Topics(session, true);
    track.ifPresent(topics::ruleOut);
    topics.choose(track.isPresent() ? 2 : MOST_PHRASES, longer && track.isEmpty());
    if (track.isPresent() && talks.stream().anyMatch(talk -> !talk.track().equals(track))) {
      return longer && topics.holdForMost() ? track.get() + ": " + topics : track.get();
    }
    boolean fewTracks = tracks.size() > 1 && tracks.size() <= MOST_PHRASES;
    if (fewTracks && (topics.chosen.size() != 1 || !topics.holdForMost())) {
      return Wording.list(List.copyOf(tracks.keySet()), "&");
    }
    if (topics.chosen.isEmpty() && track.isEmpty() && session.length > 1) {
      topics = new Topics(session, false);
      topics.choose(MOST_PHRASES, false);
    }
    return topics.chosen.isEmpty() ? track.orElse("") : topics.toString();
  }

  /** The phrases chosen for one session. */
  private final class Topics {
    final List<Phrase> chosen = new ArrayList<>();

    /** How far each of the session's talks is about each phrase. */
    private final Map<Phrase, double[]> candidates = new LinkedHashMap<>();

    private final double[] covered;
    private final boolean shared;

    /** Words that one talk alone uses are mostly scraps of its title, and so a last resort. */
    Topics(int[] session, boolean shared) {
      this.shared = shared;
      covered = new double[session.length];
      for (int i = 0; i < session.length; i++) {
        for (var about : phrases.of(session[i]).entrySet()) {
          candidates.computeIfAbsent(about.getKey(), unused -> new double[session.length])[i] =
              about.getValue();
        }
      }
      candidates.entrySet().removeIf(entry -> !qualifies(entry.getKey(), entry.getValue()));
    }

    private boolean qualifies(Phrase phrase, double[] about) {
      return phrase.quality(talks.size()) > 0
          && Arrays.stream(about).sum() >= 1
          && (!shared || breadth(about) > 1 || (about.length > 1 && phrase.isEstablished()));
    }

    private static long breadth(double[] about) {
      return Arrays.stream(about).filter(share -> share > 0).count();
    }

    void ruleOut(String said) {
      var stems = Token.split(said).stream().map(Token::stem).toList();
      candidates.keySet().removeIf(phrase -> phrase.addsNothingTo(stems));
    }

    void choose(int most, boolean longer) {
      double first = 0;
      while (chosen.size() < most && !candidates.isEmpty()) {
        boolean forced = chosen.size() == 1 && (longer || chosen.get(0).isVague());
        Phrase best =
            Collections.max(
                candidates.keySet(), Comparator.comparingDouble(phrase -> merit(phrase, forced)));
        double merit = merit(best, forced);
        first = Math.max(first, merit);
        boolean wanted =
            !holdForMost()
                || (chosen.size() == 1
                    && merit >= (forced ? WORTH_ADDING / 3 : WORTH_ADDING) * first);
        if (!wanted || merit == 0 || letters() + best.toString().length() > MOST_LETTERS) {
          return;
        }
        double[] about = candidates.getOrDefault(best, covered);
        Arrays.setAll(covered, talk -> Math.max(covered[talk], about[talk]));
        chosen.add(best);
        candidates.keySet().removeIf(best::overlaps);
        // An everyday word of the abstracts would only water the title down.
        candidates
            .entrySet()
            .removeIf(
                entry ->
                    entry.getKey().isVague()
                        && Arrays.stream(entry.getValue()).allMatch(share -> share < 1));
      }
    }

    /** What one talk alone says counts for little. */
    private double merit(Phrase phrase, boolean evenIfCovered) {
      double[] about = candidates.getOrDefault(phrase, covered);
      double all = Arrays.stream(about).sum();
      double fresh =
          IntStream.range(0, about.length)
              .mapToDouble(talk -> Math.max(0, about[talk] - covered[talk]))
              .sum();
      return (fresh + (evenIfCovered ? 0.5 * all : 0))
          * ((all + breadth(about)) / 2 - 0.8)
          * phrase.quality(talks.size())
          * (!chosen.isEmpty() && phrase.isVague() ? 0.5 : 1);
    }

    private int letters() {
      return chosen.stream().mapToInt(phrase -> phrase.toString().length()).sum();
    }

    boolean holdForMost() {
      return 2 * breadth(covered) > covered.length;
    }

    @Override
    public String toString() {
      List<String> names = chosen.stream().map(Phrase::toString).toList();
      return shared && 2 * breadth(covered) >= covered.length
          ? Wording.list(names, "&")
          : String.join(", ", names) + ", …";
    }
  }
}

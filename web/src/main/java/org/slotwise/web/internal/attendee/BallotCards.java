package org.slotwise.web.internal.attendee;

import gg.jte.Content;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Tracks;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Voter;

/**
 * The talks of the ballot, drawn once for all voters. A whole hall opens it in the same minute, and
 * only the order and a few marks differ.
 *
 * <p>Talks near the top of a list get more votes, so each is ranked by a hash of its id and the
 * ballot's name. The order is the same on every visit, and adding or withdrawing a talk leaves the
 * others as they were.
 */
final class BallotCards {
  /** With fewer talks, the whole list is quickly read. */
  private static final int MANY_TALKS = 50;

  private record Card(Talk talk, long hash, String unmarked) {}

  private final Outline outline;
  private final boolean open;
  private final Tracks tracks;
  private final boolean offersMore;
  private final List<Card> cards;

  BallotCards(Outline outline, boolean open) {
    this.outline = outline;
    this.open = open;
    tracks = outline.tracks();
    offersMore =
        outline.offeredTalks().size() >= MANY_TALKS && LikenessReader.hasText(outline.conference());
    cards =
        outline.offeredTalks().stream()
            .map(talk -> new Card(talk, hash(talk.id()), draw(talk, 0)))
            .toList();
  }

  boolean areOf(Outline current, boolean nowOpen) {
    return outline.revision() == current.revision() && open == nowOpen;
  }

  int count() {
    return cards.size();
  }

  Tracks tracks() {
    return tracks;
  }

  Content forVoter(Voter voter, Map<String, Integer> scores) {
    long own = hash(voter.name());
    Map<Long, Card> ranked = new TreeMap<>();
    cards.forEach(card -> ranked.put(new SplittableRandom(own ^ card.hash()).nextLong(), card));
    return output -> {
      for (Card card : ranked.values()) {
        Integer score = scores.get(card.talk().id());
        output.writeContent(score == null ? card.unmarked() : draw(card.talk(), score));
      }
    };
  }

  private String draw(Talk talk, int score) {
    return Reply.render(
        "attendee/card",
        Map.of(
            "talk",
            talk,
            "tracks",
            tracks,
            "score",
            score,
            "open",
            open,
            "offersMore",
            offersMore));
  }

  private static long hash(String text) {
    return HexFormat.fromHexDigitsToLong(Keys.hash(text), 0, Long.SIZE / 4);
  }
}

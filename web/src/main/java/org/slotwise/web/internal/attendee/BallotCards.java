package org.slotwise.web.internal.attendee;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Tracks;
import org.slotwise.web.internal.http.Packed;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.view.Frame;

/**
 * The talks of the ballot, drawn and compressed once for all voters. A whole hall opens it in the
 * same minute, and only the order and a few marks differ.
 *
 * <p>Talks near the top of a list get more votes, so each is ranked by a hash of its id and the
 * ballot's name. The order is the same on every visit, and adding or withdrawing a talk leaves the
 * others as they were.
 */
final class BallotCards {
  /**
   * Where the page leaves room for the cards. Users' text cannot hold it, since that is escaped.
   */
  private static final String PLACE = "<!--cards-->";

  /** With fewer talks, the whole list is quickly read. */
  private static final int MANY_TALKS = 50;

  private record Card(Talk talk, long hash, Packed unmarked) {}

  private final Outline outline;
  private final boolean open;
  private final Tracks tracks;
  private final boolean offersMore;
  private final List<Card> cards;

  /** The buttons, with which every unmarked card ends. */
  private final String ending;

  BallotCards(Outline outline, boolean open) {
    this.outline = outline;
    this.open = open;
    tracks = outline.tracks();
    offersMore =
        outline.offeredTalks().size() >= MANY_TALKS && LikenessReader.hasText(outline.conference());
    String any = draw(Talk.of("any"), 0);
    ending = any.substring(any.indexOf("<button"));
    cards =
        outline.offeredTalks().stream()
            .map(talk -> new Card(talk, hash(talk.id()), new Packed(ending, draw(talk, 0))))
            .toList();
  }

  boolean areOf(Outline current, boolean nowOpen) {
    return outline.revision() == current.revision() && open == nowOpen;
  }

  /** The whole page of one voter. */
  List<Packed> page(Frame frame, String name, String privateLink, Map<String, Integer> scores) {
    String around =
        Reply.render(
            "attendee/ballot",
            Map.of(
                "frame",
                frame,
                "name",
                name,
                "count",
                cards.size(),
                "tracks",
                tracks,
                "privateLink",
                privateLink,
                "open",
                open));
    long own = hash(name);
    Map<Long, Card> ranked = new TreeMap<>();
    cards.forEach(card -> ranked.put(new SplittableRandom(own ^ card.hash()).nextLong(), card));
    List<Packed> pieces = new ArrayList<>();
    // Text gathers here until it ends as an unmarked card does, which the next such card relies on.
    StringBuilder text = new StringBuilder(around.substring(0, around.indexOf(PLACE)));
    for (Card card : ranked.values()) {
      int score = scores.getOrDefault(card.talk().id(), 0);
      if (score == 0 && text.isEmpty()) {
        pieces.add(card.unmarked());
      } else if (score == 0) {
        pieces.add(new Packed("", text + draw(card.talk(), 0)));
        text.setLength(0);
      } else {
        text.append(draw(card.talk(), score));
      }
    }
    pieces.add(new Packed("", text + around.substring(around.indexOf(PLACE) + PLACE.length())));
    return pieces;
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

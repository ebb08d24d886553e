package org.slotwise.internal.input.generate;

import java.util.Arrays;
import java.util.BitSet;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.model.Conference;

/**
 * Approvals shaped like real ones. Talks differ in topic and in popularity, attendees follow a few
 * topics and sometimes stray, and a few ballots are much longer than the rest.
 */
final class TopicBallots {
  static final int USUAL_LENGTH = 12;

  private static final int MOST_FOLLOWED = 3;
  private static final double SHARE_ON_TOPIC = 0.8;
  private static final double POPULARITY_SPREAD = 0.7;
  private static final double LENGTH_SPREAD = 0.5;

  private final Blueprint draft;
  private final int topics;

  /** The talks, with each topic's together. */
  private final int[] byTopic;

  private final double[] popularityBefore;

  private TopicBallots(Blueprint draft) {
    this.draft = draft;
    topics = (int) Math.max(1, Math.round(Math.sqrt(draft.talks)));
    byTopic = Order.shuffled(draft.talks, draft.random);
    popularityBefore = new double[draft.talks + 1];
    for (int i = 0; i < draft.talks; i++) {
      popularityBefore[i + 1] =
          popularityBefore[i] + StrictMath.exp(POPULARITY_SPREAD * draft.bell());
    }
  }

  static Conference.Builder draw(Blueprint draft) {
    var model = new TopicBallots(draft);
    var ballots = draft.ballots(USUAL_LENGTH);
    for (int attendee = 0; attendee < draft.attendees; attendee++) {
      Blueprint.approve(ballots, attendee, model.ballot());
    }
    int[] topicOf = new int[draft.talks];
    for (int topic = 0; topic < model.topics; topic++) {
      for (int i = model.start(topic); i < model.start(topic + 1); i++) {
        topicOf[model.byTopic[i]] = topic;
      }
    }
    return draft.conference(
        ballots.build(), talk -> Blueprint.talk(talk).track("Topic " + (topicOf[talk] + 1)));
  }

  private int start(int topic) {
    return (int) ((long) topic * draft.talks / topics);
  }

  private int[] ballot() {
    int[] followed = new int[1 + draft.random.nextInt(MOST_FOLLOWED)];
    Arrays.setAll(followed, i -> draft.random.nextInt(topics));
    double usual = Math.min(USUAL_LENGTH, draft.talks / 4.0);
    double length = Math.min(draft.talks, usual * StrictMath.exp(LENGTH_SPREAD * draft.bell()));
    var wanted = new BitSet();
    do {
      int topic = followed[draft.random.nextInt(followed.length)];
      wanted.set(
          draft.random.nextDouble() < SHARE_ON_TOPIC
              ? byPopularity(start(topic), start(topic + 1))
              : byPopularity(0, draft.talks));
    } while (wanted.cardinality() < length);
    return wanted.stream().toArray();
  }

  private int byPopularity(int from, int to) {
    double low = popularityBefore[from];
    double point = low + draft.random.nextDouble() * (popularityBefore[to] - low);
    int found = Arrays.binarySearch(popularityBefore, from, to, point);
    return byTopic[found >= 0 ? found : -found - 2];
  }
}

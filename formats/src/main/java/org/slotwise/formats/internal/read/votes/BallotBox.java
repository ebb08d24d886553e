package org.slotwise.formats.internal.read.votes;

import static org.slotwise.formats.internal.read.text.Words.count;
import static org.slotwise.formats.internal.read.text.Words.quote;
import static org.slotwise.formats.internal.read.text.Words.quoteAll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Ballots;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;
import org.slotwise.model.internal.Millionths;

/** Collects raw ballots, settles those that repeat, and makes the {@link Votes}. */
final class BallotBox {
  private final String file;
  private final TalkIndex talks;
  private final Reading reading;
  private final Optional<Timestamps> timestamps;
  private final List<RawBallot> ballots = new ArrayList<>();
  private final Map<String, Integer> byAttendee = new HashMap<>();
  private final Set<String> respelled = new LinkedHashSet<>();
  private long voters;
  private long votes;
  private long repeatedVotes;
  private long dropped;
  private long superseded;
  private long repeats;

  BallotBox(String file, TalkIndex talks, Reading reading, Optional<Timestamps> timestamps) {
    this.file = file;
    this.talks = talks;
    this.reading = reading;
    this.timestamps = timestamps;
  }

  BallotBox(String file, TalkIndex talks, Reading reading) {
    this(file, talks, reading, Optional.empty());
  }

  List<RawBallot> ballots() {
    return ballots;
  }

  /** The ballot of an attendee whose votes are spread over many rows. */
  RawBallot ballotOf(String attendee, int line) {
    Integer earlier = find(attendee);
    return earlier == null ? keep(new RawBallot(attendee, line)) : ballots.get(earlier);
  }

  /** Adds a whole ballot. A second one from the same attendee must be later or the same. */
  void cast(RawBallot ballot) {
    Integer index = ballot.attendee().isEmpty() ? null : find(ballot.attendee());
    if (index == null) {
      keep(ballot);
      return;
    }
    RawBallot earlier = ballots.get(index);
    if (timestamps.isPresent()) {
      superseded++;
      if (timestamps.get().supersedes(ballot.line(), earlier.line())) {
        ballots.set(index, ballot);
      }
    } else if (ballot.agreesWith(earlier)) {
      repeats++;
    } else {
      throw Faults.at(
          new Source(file, ballot.line()),
          "%s has a duplicate row that conflicts with line %s."
              .formatted(ballot.who(), earlier.line()),
          "keep one of them, or pass --layout long if each row is one vote.");
    }
  }

  /** Adds a vote, and returns the talk's number. */
  int vote(RawBallot ballot, String talk, long mark, int line) {
    int index = talks.indexOf(talk, file, line);
    vote(ballot, index, mark, line);
    return index;
  }

  void vote(RawBallot ballot, int talk, long mark, int line) {
    if (talk == TalkIndex.DROPPED) {
      dropped += ballot.copies();
    } else {
      Limit.VOTES.check(++votes, file);
      ballot.add(talk, mark, line);
    }
  }

  /** Adds a list of talks as ticks, or as a ranking in which a talk keeps its first place. */
  void voteFor(RawBallot ballot, List<String> list, boolean ranked, Marks marks) {
    int place = 0;
    for (String talk : ranked ? new LinkedHashSet<>(list) : list) {
      vote(ballot, talk, ranked ? marks.rank(++place) : marks.tick(), ballot.line());
    }
  }

  /** A file that says how many voters it has is cut short if it has fewer. */
  void expectVoters(long declared) {
    String mismatch = "It declares %s, but holds %s.".formatted(count(declared, "voter"), voters);
    if (voters < declared) {
      throw Faults.in(
          file, mismatch, "it was cut short. If not, correct the number in its header.");
    }
    if (voters > declared) {
      reading.note(file, mismatch);
    }
  }

  Votes close(String layout, Scale scale) {
    List<Talk> all = talks.talks();
    var builder = Ballots.builder(all.stream().map(Talk::id).toList());
    List<String> names = Ids.restored(ballots.stream().map(RawBallot::attendee).toList());
    int[] voteOfTalk = new int[talks.size()];
    var spent = new RawBallot("", 0);
    int number = 0;
    for (int index = 0; index < ballots.size(); index++) {
      // Letting go of each raw ballot keeps the peak of memory near the size of the result.
      RawBallot ballot = ballots.set(index, spent);
      settleDuplicates(ballot, voteOfTalk);
      int[] voted = new int[ballot.size()];
      Arrays.setAll(voted, ballot::talk);
      number++;
      builder.addInMillionths(
          names.get(index).isEmpty() ? unnamed(number) : names.get(index),
          ballot.weight().orElse(Millionths.ONE),
          voted,
          scale.scores(ballot, all.size()));
      for (int copy = 1; copy < ballot.copies(); copy++) {
        builder.repeat(unnamed(++number));
      }
    }
    report();
    return new Votes(layout, builder.build(), all);
  }

  private String unnamed(int number) {
    return byAttendee.isEmpty() ? Integer.toString(number) : "(unnamed " + number + ")";
  }

  /** The index of the attendee's ballot. An attendee who has none is promised the next. */
  private @Nullable Integer find(String attendee) {
    Integer index = byAttendee.putIfAbsent(Ids.key(attendee), ballots.size());
    if (index != null && !ballots.get(index).attendee().equals(attendee)) {
      respelled.add(attendee);
    }
    return index;
  }

  private RawBallot keep(RawBallot ballot) {
    voters += ballot.copies();
    repeatedVotes += (long) ballot.copies() * ballot.size();
    Limit.ATTENDEES.check(voters, file);
    Limit.REPEATED_VOTES.check(repeatedVotes, file);
    ballots.add(ballot);
    return ballot;
  }

  /** Leaves one vote per talk. Stale entries of {@code voteOfTalk} are told by their talk. */
  private void settleDuplicates(RawBallot ballot, int[] voteOfTalk) {
    int kept = 0;
    for (int vote = 0; vote < ballot.size(); vote++) {
      int talk = ballot.talk(vote);
      int first = voteOfTalk[talk];
      if (first >= kept || ballot.talk(first) != talk) {
        voteOfTalk[talk] = kept;
        ballot.move(vote, kept++);
      } else if (replaces(ballot, vote, first)) {
        ballot.move(vote, first);
      }
    }
    ballot.truncate(kept);
  }

  private boolean replaces(RawBallot ballot, int vote, int first) {
    int line = ballot.lineOf(vote);
    if (timestamps.isPresent() && line != ballot.lineOf(first)) {
      superseded++;
      return timestamps.get().supersedes(line, ballot.lineOf(first));
    }
    if (ballot.mark(vote) == ballot.mark(first)) {
      repeats++;
      return false;
    }
    throw Faults.at(
        new Source(file, line),
        "%s votes twice for %s, and this duplicate conflicts with line %s."
            .formatted(ballot.who(), quote(talks.id(ballot.talk(vote))), ballot.lineOf(first)),
        "keep one of the two votes.");
  }

  private void report() {
    talks.report(file, dropped);
    if (superseded > 0) {
      reading.note(
          file,
          "Dropped %s that the same person replaced with a later one."
              .formatted(count(superseded, "answer")));
    }
    if (repeats > 0) {
      reading.note(file, "Dropped %s.".formatted(count(repeats, "exact duplicate")));
    }
    if (!respelled.isEmpty()) {
      reading.note(
          file,
          "Took %s for other spellings of attendees named earlier.".formatted(quoteAll(respelled)));
    }
  }
}

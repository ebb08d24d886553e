package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotwise.formats.internal.read.cell.Looks;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;
import org.slotwise.model.Source;
import org.slotwise.model.Talk;

/** Collects raw ballots, settles those that repeat, and makes the {@link Votes}. */
final class BallotCollector {
  private final String file;
  private final TalkIndex talks;
  private final Reading reading;
  private final Optional<Timestamps> timestamps;
  private final Attendees attendees = new Attendees();
  private final RawBallots ballots;
  private final Set<String> namesakes = new LinkedHashSet<>();
  private long voters;
  private long repeatedVotes;
  private long dropped;
  private long superseded;
  private long repeats;

  BallotCollector(String file, TalkIndex talks, Reading reading, Optional<Timestamps> timestamps) {
    this.file = file;
    this.talks = talks;
    this.reading = reading;
    this.timestamps = timestamps;
    this.ballots = new RawBallots(file, attendees);
  }

  BallotCollector(String file, TalkIndex talks, Reading reading) {
    this(file, talks, reading, Optional.empty());
  }

  List<RawBallot> ballots() {
    return ballots;
  }

  /** The number of the ballot of an attendee whose votes are spread over many rows. */
  int ballotOf(String attendee, int line) {
    int number = attendees.numberOf(attendee);
    if (number == ballots.size()) {
      keep(new RawBallot(attendee, line));
    }
    return number;
  }

  /** Adds a vote to such a ballot. */
  void vote(int ballot, int talk, long mark, int line) {
    if (talk == TalkIndex.DROPPED) {
      dropped++;
    } else {
      ballots.addVote(ballot, talk, mark, line);
    }
  }

  /** Gives such a ballot a weight unless it has one, and returns the one that it then has. */
  long weighOnce(int ballot, long weight) {
    return ballots.weighOnce(ballot, weight);
  }

  /** Adds a whole ballot. A second one from the same attendee must be later or the same. */
  void cast(RawBallot ballot) {
    int number = attendees.numberOf(ballot.attendee());
    if (number == ballots.size()) {
      keep(ballot);
      return;
    }
    RawBallot earlier = ballots.get(number);
    if (timestamps.isPresent()) {
      superseded++;
      if (Looks.isPeople(ballot.attendee(), 1)) {
        namesakes.add(ballot.attendee());
      }
      if (timestamps.get().supersedes(ballot.line(), earlier.line())) {
        ballots.put(number, ballot);
      }
    } else if (ballot.agreesWith(earlier)) {
      repeats++;
    } else {
      throw Faults.at(
          new Source(file, ballot.line()),
          "%s has a duplicate row that conflicts with line %s."
              .formatted(ballot.who(), earlier.line()),
          "keep one of them. If each row is one vote, name the columns with --map \"HEADING=attendee\" and --map \"HEADING=talk\".");
    }
  }

  /** Adds a vote to a ballot that is yet to be cast. */
  void mark(RawBallot ballot, String talk, long mark) {
    mark(ballot, talks.indexOf(talk, file, ballot.line()), mark);
  }

  void mark(RawBallot ballot, int talk, long mark) {
    if (talk == TalkIndex.DROPPED) {
      dropped += ballot.copies();
    } else {
      ballot.add(talk, mark, ballot.line());
    }
  }

  /** Adds a list of talks as ticks, or as a ranking in which a talk keeps its first place. */
  void markAll(RawBallot ballot, List<String> list, boolean ranked, Marks marks) {
    int place = 0;
    for (String talk : ranked ? new LinkedHashSet<>(list) : list) {
      mark(ballot, talk, ranked ? marks.rank(++place) : marks.tick());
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
    List<String> names = attendees.restoredNames();
    int[] voteOfTalk = new int[talks.size()];
    int number = 0;
    for (int index = 0; index < ballots.size(); index++) {
      RawBallot ballot = ballots.get(index);
      settleDuplicates(ballot, voteOfTalk);
      int[] voted = new int[ballot.size()];
      Arrays.setAll(voted, ballot::talk);
      number++;
      builder.addInMillionths(
          names.get(index).isEmpty() ? attendees.unnamed(number) : names.get(index),
          ballot.weight() == RawBallot.UNWEIGHTED ? Millionths.ONE : ballot.weight(),
          voted,
          scale.scores(ballot, all.size()));
      for (int copy = 1; copy < ballot.copies(); copy++) {
        builder.repeat(attendees.unnamed(++number));
      }
    }
    report();
    return new Votes(layout, builder.build(), all);
  }

  private void keep(RawBallot ballot) {
    voters += ballot.copies();
    repeatedVotes += (long) ballot.copies() * ballot.size();
    Limit.ATTENDEES.check(voters, file);
    Limit.REPEATED_VOTES.check(repeatedVotes, file);
    ballots.put(ballots.size(), ballot);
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
    if (!namesakes.isEmpty()) {
      reading.note(
          file,
          "Knew %s by name alone. If several people share a name, make theirs differ."
              .formatted(quoteAll(namesakes)));
    }
    if (repeats > 0) {
      reading.note(file, "Dropped %s.".formatted(count(repeats, "exact duplicate")));
    }
    attendees.report(file, reading);
  }
}

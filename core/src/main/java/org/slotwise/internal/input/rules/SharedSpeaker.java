package org.slotwise.internal.input.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.internal.input.primitives.Primitive;
import org.slotwise.internal.input.primitives.Reach;
import org.slotwise.internal.input.primitives.TalkSets;
import org.slotwise.internal.input.problem.Lengths;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Source;

/** A speaker's talks do not overlap, changeovers included. */
final class SharedSpeaker extends Constraint {
  private final String speaker;

  SharedSpeaker(Optional<Source> source, String speaker, BitSet talks) {
    super(Origin.TALKS, source, talks, "let a co-speaker give one of them");
    this.speaker = speaker;
  }

  @Override
  public String statement(Problem problem) {
    return "Speaker \"%s\" gives %s, which must not overlap%s"
        .formatted(
            speaker,
            Wording.talks(problem.conference(), named().stream().boxed().toList()),
            named().stream().anyMatch(talk -> problem.lengths().speakerChangeoverSeconds(talk) > 0)
                ? ", changeovers included"
                : "");
  }

  @Override
  public Stream<List<Integer>> breaches(Problem problem, Assignment program) {
    return pairs(
        program,
        named(),
        named(),
        (talk, other) ->
            program.overlap(talk, other)
                || (!inOneGroup(problem, talk, other)
                    && holdsUp(problem, program, talk, other)
                    && holdsUp(problem, program, other, talk)));
  }

  private static boolean holdsUp(Problem problem, Assignment program, int talk, int other) {
    return problem.grid().startSecond(program.start(other))
        < problem.lengths().endSecond(talk, program.start(talk))
            + problem.lengths().speakerChangeoverSeconds(talk);
  }

  private static boolean inOneGroup(Problem problem, int talk, int other) {
    var group = problem.talk(talk).group();
    return group.isPresent() && group.equals(problem.talk(other).group());
  }

  @Override
  public List<Primitive> primitives(Problem problem) {
    Lengths lengths = problem.lengths();
    var all = new ArrayList<Primitive>();
    all.add(
        new Primitive.Pairs(
            named(), named(), new Reach(lengths), Primitive.Pairs.Relation.OVERLAP));
    // A talk that its group follows frees its room at once, but not its speaker.
    for (int talk : named().stream().toArray()) {
      BitSet outside =
          TalkSets.of(named().stream().filter(other -> !inOneGroup(problem, talk, other)));
      if (lengths.speakerChangeoverSeconds(talk) > lengths.changeoverSeconds(talk)
          && !outside.isEmpty()) {
        all.add(
            new Primitive.Pairs(
                TalkSets.of(IntStream.of(talk)),
                outside,
                new Reach(problem.grid(), lengths, named(), lengths::speakerChangeoverSeconds),
                Primitive.Pairs.Relation.OVERLAP));
      }
    }
    return all;
  }
}

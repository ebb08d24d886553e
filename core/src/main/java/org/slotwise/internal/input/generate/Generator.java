package org.slotwise.internal.input.generate;

import java.util.function.Function;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.GenerateOptions.Kind;

/** Makes synthetic conferences. The same options give the same one on every machine. */
public final class Generator {
  private static final int SLOTS_PER_ROOM = 5;

  private Generator() {}

  public static Conference generate(GenerateOptions options) {
    return switch (options.kind()) {
      case LINE -> onGrid(options, AxisBallots::line);
      case SINGLE_PEAKED -> onGrid(options, AxisBallots::singlePeaked);
      case INTERVAL -> onGrid(options, AxisBallots::intervals);
      case SINGLE_CROSSING -> onGrid(options, CrossingBallots::draw);
      case TOPICS -> onGrid(options, TopicBallots::draw);
      case RULED -> ruled(options);
    };
  }

  private static Conference ruled(GenerateOptions options) {
    if (options.slots().isPresent() || options.rooms().isPresent()) {
      throw new InvalidInputException(
          "A ruled conference makes its own grid.\nMaybe leave out --slots and --rooms.");
    }
    Blueprint.requireMemory(options, TopicBallots.USUAL_LENGTH);
    return RuledGenerator.generate(options.attendees(), options.talks(), options.seed())
        .conference();
  }

  /**
   * Topics have a place for every talk, like a real conference. The paper's kinds have places for
   * half, because choosing is the hard part there.
   */
  private static Conference onGrid(
      GenerateOptions options, Function<Blueprint, Conference.Builder> kind) {
    int places = options.kind() == Kind.TOPICS ? options.talks() : Math.max(1, options.talks() / 2);
    int usualRooms = (int) Math.ceil(Math.sqrt((double) places / SLOTS_PER_ROOM));
    int rooms =
        options
            .rooms()
            .orElse(
                options.slots().isPresent()
                    ? share(places, options.slots().getAsInt())
                    : usualRooms);
    return kind.apply(new Blueprint(options))
        .title("Synthetic %s conference, seed %s".formatted(options.kind(), options.seed()))
        .slots(options.slots().orElse(share(places, rooms)))
        .rooms(rooms)
        .build();
  }

  private static int share(int places, int among) {
    return (places - 1) / among + 1;
  }
}

package org.slotwise.bench.input;

import static org.slotwise.options.GenerateOptions.Kind.LINE;
import static org.slotwise.options.GenerateOptions.Kind.SINGLE_CROSSING;
import static org.slotwise.options.GenerateOptions.Kind.SINGLE_PEAKED;
import static org.slotwise.options.GenerateOptions.Kind.TOPICS;

import java.util.List;
import java.util.function.Function;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.options.GenerateOptions;

/** A named input. A name that ends in slots x rooms gives the grid; the others bring their own. */
public record Case(String name, Function<Folders, Instance> source) {
  private static final List<Case> ALL =
      List.of(
          file("orbel2017", "orbel2017", 0, 0),
          file("chi2014", "chi2014", 0, 0),
          file("alpine", "alpine.csv", 12, 4),
          file("alpine", "alpine.csv", 15, 8),
          file("00037-3", "preflib/00037-00000003.cat", 40, 8),
          file("00039-1", "preflib/00039-00000001.cat", 9, 3),
          file("00039-3", "preflib/00039-00000003.cat", 20, 4),
          file("hec-s-92", "toronto/hec-s-92.txt", 16, 4),
          file("hec-s-92", "toronto/hec-s-92.txt", 9, 9),
          file("car-s-91", "toronto/car-s-91.txt", 20, 35),
          file("pur-s-93", "toronto/pur-s-93.txt", 30, 81),
          generated(TOPICS, 1_000, 100, 20, 5),
          generated(TOPICS, 5_000, 400, 150, 2),
          generated(SINGLE_PEAKED, 200, 60, 10, 4),
          generated(SINGLE_PEAKED, 2_000, 200, 20, 5),
          generated(SINGLE_CROSSING, 100, 40, 2, 4),
          generated(SINGLE_CROSSING, 1_000, 100, 12, 5),
          generated(TOPICS, 20_000, 10_000, 100, 100),
          generated(LINE, 100_000, 1_000, 50, 10),
          generated(LINE, 100_000, 10_000, 100, 20));

  public static Case named(String name) {
    return ALL.stream()
        .filter(known -> known.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no case %s. Maybe one of %s."
                        .formatted(name, ALL.stream().map(Case::name).toList())));
  }

  /** With the default seed. */
  public static Conference generate(
      GenerateOptions.Kind kind, int attendees, int talks, int slots, int rooms) {
    return Slotwise.generate(
        GenerateOptions.builder(kind)
            .attendees(attendees)
            .talks(talks)
            .slots(slots)
            .rooms(rooms)
            .build());
  }

  public Instance in(Folders workspace) {
    return source.apply(workspace);
  }

  private static Case file(String name, String path, int slots, int rooms) {
    return new Case(
        slots == 0 ? name : "%s-%sx%s".formatted(name, slots, rooms),
        workspace -> new Instance(workspace.data(path), slots, rooms));
  }

  private static Case generated(
      GenerateOptions.Kind kind, int attendees, int talks, int slots, int rooms) {
    String name = "%s-%sx%s".formatted(kind, slots, rooms);
    return new Case(
        name, workspace -> workspace.tables(name, generate(kind, attendees, talks, slots, rooms)));
  }
}

package org.slotwise.bench.targets;

import com.fasterxml.jackson.databind.JsonNode;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;

/** What a command printed under {@code --json}, and how long it took. */
record Printed(JsonNode json, double seconds) {
  Figure value() {
    return Figure.of("value", number("value"));
  }

  Figure hops() {
    return Figure.of("hops", number("hops"));
  }

  Figure cost() {
    return Figure.of("cost", number("cost"));
  }

  Program program() {
    return Program.of(
        json.required("program")
            .valueStream()
            .map(
                row ->
                    Placement.of(
                        row.required("slot").asText(),
                        row.required("room").asText(),
                        row.required("talk").asText()))
            .toList());
  }

  Figure gap() {
    return Figure.of("gap, %", 100 * (number("bound") - number("value")) / number("bound"));
  }

  Figure time() {
    return Figure.seconds(seconds);
  }

  /** A command may pass its time by a tenth or by a second, whichever is more. */
  Figure keptTo(double time) {
    return time().atMost(time + Math.max(1, time / 10));
  }

  Figure status(String expected) {
    return Figure.status(json.required("status").asText(), expected);
  }

  Figure valid() {
    return json.required("status").asText().equals("optimal")
        ? status("optimal")
        : status("feasible");
  }

  /** The length of one of the lists. */
  Figure count(String list) {
    return Figure.of(list, json.required(list).size());
  }

  private double number(String key) {
    return json.required(key).asDouble();
  }
}

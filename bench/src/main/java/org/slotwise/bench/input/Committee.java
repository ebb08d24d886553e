package org.slotwise.bench.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;

/** One of abcvoting's Chamberlin-Courant elections, as one slot with a room for each winner. */
public record Committee(String name, Conference conference, BigDecimal score) {
  /** Reads a JSON object a line, with {@code file, m, k, profile} and {@code cc_score}. */
  public static List<Committee> readAll(Path file) throws IOException {
    var mapper = new ObjectMapper();
    var committees = new ArrayList<Committee>();
    for (String line : Files.readAllLines(file)) {
      committees.add(of(mapper.readTree(line)));
    }
    return committees;
  }

  private static Committee of(JsonNode election) {
    var candidates = IntStream.range(0, election.required("m").asInt()).mapToObj(Integer::toString);
    var ballots = Ballots.builder(candidates.toList());
    int voter = 0;
    for (JsonNode approved : election.required("profile")) {
      ballots.approve(
          "v" + voter++, approved.valueStream().map(JsonNode::asText).toArray(String[]::new));
    }
    return new Committee(
        election.required("file").asText(),
        Conference.builder()
            .ballots(ballots.build())
            .slots(1)
            .rooms(election.required("k").asInt())
            .build(),
        election.required("cc_score").decimalValue());
  }
}

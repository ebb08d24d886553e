package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release offered still works, and what it wrote still reads. */
class ReleasedTest {
  /** Keys that have one right value, whichever best program a search comes to. */
  private static final List<String> ANSWERS =
      List.of("status", "value", "attendees", "talks", "votes", "singlePeaked", "singleCrossing");

  static List<Path> releases() throws IOException {
    try (var entries = Files.list(Fixtures.CHECKOUT.resolve("released"))) {
      return entries.filter(Files::isDirectory).toList();
    }
  }

  static List<Arguments> commands() throws IOException {
    var commands = new ArrayList<Arguments>();
    for (Path release : releases()) {
      for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
        commands.add(Arguments.of(line, release));
      }
    }
    return commands;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyCommandKeepsItsFlags(Path release) throws IOException {
    Map<String, String> help = new HashMap<>();
    for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
      String[] words = line.split(" ", 2);
      assertThat(help.computeIfAbsent(words[0], name -> Run.slotwise("help", name).exits(0).out()))
          .as(line)
          .containsPattern("(?m)^  (-., |    )(--\\S+, )*" + words[1] + "(?![a-z-])");
    }
    assertThat(help).containsKey("solve");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("commands")
  void printsTheSameKeysAndAnswers(String line, Path release) throws IOException {
    List<String> words = List.of((line + " --json").split(" "));
    var args = words.stream().skip(1).map(w -> w.startsWith("./") ? release.resolve(w) : w);
    JsonNode then =
        new ObjectMapper().readTree(release.resolve("json/" + words.get(0) + ".json").toFile());
    boolean failed = !then.path("violations").isEmpty() || !then.path("conflict").isEmpty();

    JsonNode now = Run.slotwise(args.toArray()).exits(failed ? 1 : 0).json();

    assertThat(shape(now)).containsAll(shape(then));
    boolean mayImprove =
        words.get(1).equals("solve") && then.path("status").asText().equals("feasible");
    assertThat(now.path("value").asDouble()).isGreaterThanOrEqualTo(then.path("value").asDouble());
    for (String key : ANSWERS) {
      if (then.has(key) && !mayImprove) {
        assertThat(now.get(key)).as(key).isEqualTo(then.get(key));
      }
    }
    assertThat(now.path("moved").size()).isEqualTo(then.path("moved").size());
    if (words.get(1).equals("check")) {
      assertThat(placements(now)).isEqualTo(placements(then)).isNotEmpty();
      assertThat(now.get("hops")).isEqualTo(then.get("hops"));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aProgramCompiledAgainstItRunsToday(Path release, @TempDir Path folder) throws Exception {
    String api =
        Stream.of("core", "formats", "likeness")
            .map(module -> release.resolve("slotwise-" + module + "-api.jar").toString())
            .collect(Collectors.joining(File.pathSeparator));
    String[] compile = Run.strings("-cp", api, "-d", folder, release.resolve("Client.java"));
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, compile)).isZero();

    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String today = folder + File.pathSeparator + System.getProperty("java.class.path");
    var command = new ProcessBuilder(Run.strings(java, "-cp", today, "Client", folder));

    assertThat(Run.of(command.directory(release.toFile())).exits(0).out())
        .isEqualToNormalizingNewlines(Files.readString(release.resolve("client.txt")));
  }

  private static Set<List<JsonNode>> placements(JsonNode result) {
    return result
        .get("program")
        .valueStream()
        .map(row -> List.of(row.get("slot"), row.get("room"), row.get("talk")))
        .collect(Collectors.toSet());
  }

  /** The path of every key, and again with the type of its value unless that is null. */
  private static Set<String> shape(JsonNode json) {
    var shape = new TreeSet<String>();
    addShape("", json, shape);
    return shape;
  }

  private static void addShape(String path, JsonNode node, Set<String> shape) {
    shape.add(path);
    if (!node.isNull()) {
      shape.add(path + ": " + node.getNodeType());
    }
    node.forEachEntry((key, value) -> addShape(path + "." + key, value, shape));
    // Which lists of names are empty depends on the program found.
    node.valueStream()
        .filter(item -> node.isArray() && item.isContainerNode())
        .forEach(item -> addShape(path + "[]", item, shape));
  }
}

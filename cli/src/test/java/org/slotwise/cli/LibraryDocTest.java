package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LibraryDocTest {
  static Stream<Arguments> examples() throws IOException {
    List<CodeBlock> blocks = CodeBlock.allOf(Fixtures.CHECKOUT.resolve("docs/library.md"));
    return IntStream.range(0, blocks.size())
        .filter(i -> blocks.get(i).language().equals("java"))
        .mapToObj(i -> Arguments.of(blocks.get(i).text(), blocks.get(i + 1).text()));
  }

  @ParameterizedTest(name = "example {index}")
  @MethodSource("examples")
  void compilesAndPrintsWhatThePageShows(String source, String output, @TempDir Path folder)
      throws Exception {
    Fixtures.copyExamples(folder);
    Fixtures.write(folder.resolve("Example.java"), source);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Example.java");

    assertThat(Run.of(command.directory(folder.toFile())).exits(0).out())
        .isEqualToNormalizingNewlines(output);
  }
}

package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Links, bookmarks and calendar subscriptions outlive the release that made them. */
class ReleasedRoutesTest extends ServerTestBase {
  @Test
  void everyReleasedRouteIsServed() throws IOException {
    start(options());
    List<String> served =
        server.javalin().unsafe.internalRouter.allHttpHandlers().stream()
            .map(parsed -> parsed.endpoint.method.name() + " " + parsed.endpoint.path)
            .toList();

    try (var entries = Files.list(Path.of("../released"))) {
      List<Path> releases = entries.filter(Files::isDirectory).toList();
      assertThat(releases).isNotEmpty();
      for (Path release : releases) {
        assertThat(served).containsAll(Files.readAllLines(release.resolve("routes.txt")));
      }
    }
  }
}

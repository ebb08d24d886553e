package org.slotwise.web.internal;

import java.nio.file.Path;

/** Prints the server's routes, for {@code freeze}. Takes the name of a scratch database. */
final class RouteList {
  public static void main(String[] args) {
    try (Server server = Server.start(ServerOptions.builder(Path.of(args[0])).port(0).build())) {
      server.javalin().unsafe.internalRouter.allHttpHandlers().stream()
          .filter(parsed -> parsed.endpoint.method.isHttpMethod())
          .map(parsed -> parsed.endpoint.method.name() + " " + parsed.endpoint.path)
          .sorted()
          .forEach(System.out::println);
    }
  }
}

package org.slotwise.web.internal;

import io.javalin.Javalin;
import io.javalin.util.JavalinBindException;
import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.slotwise.model.InvalidInputException;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.organiser.Door;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Opening;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.store.Store;

/** A running web server for one conference. */
public final class Server implements AutoCloseable {
  private final Store store;
  private final BackgroundSolve solver;
  private final Javalin javalin;
  private final String origin;
  private final List<String> notes = new ArrayList<>();

  private Server(ServerOptions options, InetAddress address, Store store) {
    this.store = store;
    Opening.check(store, options.conference(), options.database()).ifPresent(notes::add);
    Site site = new Site(options.publicUrl(), address.isLoopbackAddress(), options.trustProxy());
    Plans plans = new Plans(store);
    solver = new BackgroundSolve(store, plans);
    javalin = Javalin.create(config -> Routes.install(config, site, store, plans, solver));
    listen(address, options.port());
    // Only now, so that a start that fails does not tie the database to this input.
    options
        .conference()
        .ifPresent(input -> Opening.fill(store, input, options.program(), options.settings()));
    origin =
        options.publicUrl().map(URI::toString).orElseGet(() -> Addresses.origin(address, port()));
    if (store.settings().awaitsVoting()) {
      notes.add("Voting is closed until you open it on the organiser's Voting page.");
    }
    if (site.isPrivate()) {
      notes.add(
          "Only this computer can open the links. To let others in, see --host or --public-url.");
    } else if (!origin.startsWith("https")) {
      notes.add("Without TLS, others on the network can read the links. See --public-url.");
    }
  }

  /**
   * Opens the database and starts listening.
   *
   * @throws InvalidInputException if the address or the database cannot be used, or if the database
   *     holds another conference than the one given
   */
  public static Server start(ServerOptions options) {
    InetAddress address = Addresses.resolve(options.host());
    Store store = Store.open(options.database());
    try {
      return new Server(options, address, store);
    } catch (RuntimeException e) {
      store.close();
      throw e;
    }
  }

  private void listen(InetAddress address, int port) {
    try {
      javalin.start(address.getHostAddress(), port);
    } catch (JavalinBindException e) {
      throw new InvalidInputException(
          "Cannot listen on port %s of %s: it is in use, or not open to this user.\nMaybe choose another with --port."
              .formatted(port, address.getHostAddress()),
          e);
    }
  }

  public URI attendeeLink() {
    return URI.create(origin + "/");
  }

  /** Holds the organiser's secret, which stays the same from one start to the next. */
  public URI organiserLink() {
    return URI.create(origin + Door.path(store.settings().organiserSecret()));
  }

  /** What the person who started the server should know, a sentence or two each. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public int port() {
    return javalin.port();
  }

  Javalin javalin() {
    return javalin;
  }

  /** Stops listening, keeps the best program of a running solve, and closes the database. */
  @Override
  public void close() {
    javalin.stop();
    solver.close();
    store.close();
  }
}

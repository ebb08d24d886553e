package org.slotwise.web.internal;

import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import org.slotwise.web.internal.attendee.BallotPages;
import org.slotwise.web.internal.attendee.EntryPages;
import org.slotwise.web.internal.attendee.ProgramPages;
import org.slotwise.web.internal.attendee.Visitors;
import org.slotwise.web.internal.http.Assets;
import org.slotwise.web.internal.http.ErrorReplies;
import org.slotwise.web.internal.http.Guard;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.organiser.BoardPages;
import org.slotwise.web.internal.organiser.Desk;
import org.slotwise.web.internal.organiser.Door;
import org.slotwise.web.internal.organiser.Downloads;
import org.slotwise.web.internal.organiser.GridPages;
import org.slotwise.web.internal.organiser.OverviewPages;
import org.slotwise.web.internal.organiser.PublishPages;
import org.slotwise.web.internal.organiser.RulePages;
import org.slotwise.web.internal.organiser.SolvePages;
import org.slotwise.web.internal.organiser.TalkPages;
import org.slotwise.web.internal.organiser.UploadPages;
import org.slotwise.web.internal.organiser.VotingPages;
import org.slotwise.web.internal.planning.BackgroundSolve;
import org.slotwise.web.internal.planning.Editor;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.planning.Uploads;
import org.slotwise.web.internal.store.Store;

/** Puts the guard and every page on the server. */
final class Routes {
  private Routes() {}

  static void install(
      JavalinConfig config, Site site, Store store, Plans plans, BackgroundSolve solver) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;

    // The default level is too slow when a whole hall opens the ballot at once.
    config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(1));

    RoutesConfig routes = config.routes;
    Door door = new Door(store.settings(), site);
    new Guard(site, door::admits).install(config);
    ErrorReplies.addTo(routes);
    new Assets().addTo(routes);

    Visitors visitors = new Visitors(store, site);
    BallotPages ballot = new BallotPages(store, visitors, plans.meanings());
    ballot.addTo(routes);
    config.events.serverStarted(ballot::prepare);
    new EntryPages(store, visitors).addTo(routes);
    new ProgramPages(store, visitors, site, plans).addTo(routes);

    Desk desk = new Desk(store);
    Editor editor = new Editor(store, plans, solver);
    door.addTo(routes);
    BoardPages board = new BoardPages(desk, plans, editor, solver);
    new OverviewPages(desk, store, plans, editor, site, board::prepare).addTo(routes);
    Uploads uploads = new Uploads(store, editor);
    config.events.serverStopped(uploads::close);
    SolvePages solves = new SolvePages(store, plans, solver);
    new UploadPages(desk, store, uploads, solves).addTo(routes);
    new TalkPages(desk, store, editor).addTo(routes);
    new GridPages(desk, store, editor).addTo(routes);
    new RulePages(desk, store, editor).addTo(routes);
    new VotingPages(desk, store, site, ballot::prepare).addTo(routes);
    board.addTo(routes);
    solves.addTo(routes);
    new PublishPages(desk, store, plans, editor, site).addTo(routes);
    new Downloads(store, plans).addTo(routes);
  }
}

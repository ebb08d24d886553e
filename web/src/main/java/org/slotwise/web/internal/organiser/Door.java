package org.slotwise.web.internal.organiser;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.slotwise.web.internal.http.Access;
import org.slotwise.web.internal.http.KeyCookie;
import org.slotwise.web.internal.http.Refusal;
import org.slotwise.web.internal.http.Reply;
import org.slotwise.web.internal.http.Site;
import org.slotwise.web.internal.store.Keys;
import org.slotwise.web.internal.store.Settings;

/** Lets in those who have the organiser's secret. */
public final class Door {
  private static final String ENTRANCE = "/enter/";

  private final Settings settings;
  private final KeyCookie cookie;

  public Door(Settings settings, Site site) {
    this.settings = settings;
    cookie = new KeyCookie("organiser", settings.conferenceId(), site);
  }

  /** The path of the organiser's link. */
  public static String path(String secret) {
    return ENTRANCE + secret;
  }

  public void addTo(RoutesConfig routes) {
    routes.get(ENTRANCE + "{secret}", this::enter, Access.PUBLIC);
    routes.post("/organiser/access/replace", this::replace);
    routes.post("/organiser/access/leave", this::leave);
  }

  public boolean admits(Context ctx) {
    return cookie.read(ctx).filter(this::isSecret).isPresent();
  }

  private boolean isSecret(String guess) {
    return Keys.same(guess, settings.organiserSecret());
  }

  /** Moves the secret into a cookie, so that it stays off a shared screen. */
  private void enter(Context ctx) {
    if (!isSecret(ctx.pathParam("secret"))) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "This is not the organiser's link.\n"
              + "Maybe it was replaced. slotwise serve prints the current one when it starts.");
    }
    cookie.write(ctx, ctx.pathParam("secret"));
    Reply.redirect(ctx, "/organiser");
  }

  private void replace(Context ctx) {
    settings.replaceOrganiserSecret();
    cookie.write(ctx, settings.organiserSecret());
    Reply.done(ctx, "/organiser", "The old link no longer works.");
  }

  private void leave(Context ctx) {
    cookie.remove(ctx);
    Reply.done(ctx, "/organiser", "Signed out.");
  }
}

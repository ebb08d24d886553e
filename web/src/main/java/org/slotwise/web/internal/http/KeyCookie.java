package org.slotwise.web.internal.http;

import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import java.time.Duration;
import java.util.Optional;

/** A cookie that holds a key, out of reach of scripts and of other sites' forms. */
public final class KeyCookie {
  private static final Duration LIFE = Duration.ofDays(365);

  private final String name;
  private final Site site;

  /** Cookies ignore ports, so the conference's id keeps two servers on one host apart. */
  public KeyCookie(String purpose, String conferenceId, Site site) {
    this.name = "slotwise-" + purpose + "-" + conferenceId;
    this.site = site;
  }

  public Optional<String> read(Context ctx) {
    return Optional.ofNullable(ctx.cookie(name));
  }

  public void write(Context ctx, String key) {
    write(ctx, key, LIFE);
  }

  public void remove(Context ctx) {
    write(ctx, "", Duration.ZERO);
  }

  private void write(Context ctx, String key, Duration life) {
    // Lax, since a link in a mail or a QR code must open the ballot that this browser has.
    int seconds = (int) life.toSeconds();
    ctx.cookie(new Cookie(name, key, "/", seconds, site.isSecure(ctx), true, null, SameSite.LAX));
  }
}

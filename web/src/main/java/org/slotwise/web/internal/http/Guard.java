package org.slotwise.web.internal.http;

import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.function.Predicate;

/** The checks that every request passes before any page sees it. */
public final class Guard {
  private static final long MEGABYTE = 1024 * 1024;
  private static final long PUBLIC_BODY_BYTES = 16 * 1024;
  private static final long FORM_BYTES = 2 * MEGABYTE;
  private static final long UPLOAD_BYTES = 200 * MEGABYTE;

  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          policy("", ""),
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "X-Robots-Tag",
          "noindex",
          "Cache-Control",
          "no-store");

  private final Site site;
  private final Predicate<Context> isOrganiser;
  private final RateLimit requests = RateLimit.requestsPerAddress();

  public Guard(Site site, Predicate<Context> isOrganiser) {
    this.site = site;
    this.isOrganiser = isOrganiser;
  }

  /** The content security policy, with any more sources of script and of style. */
  public static String policy(String scripts, String styles) {
    return "default-src 'none'; script-src 'self'%s; style-src 'self'%s; img-src 'self'%s; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
        .formatted(scripts, styles, styles.isEmpty() ? "" : " data:");
  }

  public void install(JavalinConfig config) {
    config.http.maxRequestSize = FORM_BYTES;
    config.jetty.multipartConfig.maxFileSize(UPLOAD_BYTES, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxTotalRequestSize(UPLOAD_BYTES, SizeUnit.BYTES);
    config.routes.before(this::screen);
    config.routes.beforeMatched(this::authorise);
  }

  private void screen(Context ctx) {
    HEADERS.forEach(ctx::header);
    requests.admit(site.client(ctx));
    if (!site.answersTo(ctx)) {
      throw new Refusal(
          HttpStatus.MISDIRECTED_REQUEST,
          "This server does not answer to that host name.\n"
              + "Maybe start it with --public-url and the address that people use.");
    }
  }

  private void authorise(Context ctx) {
    boolean open = ctx.routeRoles().contains(Access.PUBLIC);
    if (!open && !isOrganiser.test(ctx)) {
      throw new Refusal(
          HttpStatus.UNAUTHORIZED,
          "This page is for the organiser.\n"
              + "Open the organiser's link, which slotwise serve prints when it starts.");
    }
    if (ctx.method().equals(HandlerType.GET) || ctx.method().equals(HandlerType.HEAD)) {
      return;
    }
    if (!site.isOwnPage(ctx)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "Changes can be made only from this site's pages.");
    }
    limitBody(ctx, open);
  }

  private static void limitBody(Context ctx, boolean open) {
    long length = ctx.req().getContentLengthLong();
    if (open && (ctx.isMultipart() || length > PUBLIC_BODY_BYTES)) {
      throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "That is more than this page takes.");
    }
    long limit = ctx.isMultipart() ? UPLOAD_BYTES : FORM_BYTES;
    if (length > limit) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE,
          "That is more than the limit of " + limit / MEGABYTE + " MB.");
    }
  }
}

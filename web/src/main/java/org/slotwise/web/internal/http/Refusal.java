package org.slotwise.web.internal.http;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with a reason meant for the person who made it. */
public final class Refusal extends RuntimeException {
  private final HttpStatus status;

  public Refusal(HttpStatus status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  HttpStatus status() {
    return status;
  }
}

package org.slotwise.web.internal.http;

import io.javalin.security.RouteRole;

/** Marks the routes that need no secret. A route with no mark is the organiser's. */
public enum Access implements RouteRole {
  PUBLIC
}

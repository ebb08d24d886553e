package org.slotwise.web.internal.store;

/**
 * The holder of a ballot that is cast in a browser.
 *
 * @param name random; it stands for the attendee in exported tables and opens nothing
 * @param feedKey reads the attendee's calendar and nothing else
 */
public record Voter(long id, String name, String feedKey) {}

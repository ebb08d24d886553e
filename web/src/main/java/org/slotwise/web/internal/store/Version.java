package org.slotwise.web.internal.store;

import java.time.Instant;
import org.slotwise.model.Program;

/** A published program, with the talks and the grid as they were at the time. */
public record Version(
    int number, Instant publishedAt, String note, Outline outline, Program program) {}

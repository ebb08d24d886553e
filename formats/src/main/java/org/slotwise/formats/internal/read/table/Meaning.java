package org.slotwise.formats.internal.read.table;

import java.util.Locale;

/** What a column can hold. The names that each goes by are in the {@link Vocabulary}. */
public enum Meaning {
  ATTENDEE,
  EMAIL,
  ATTENDEE_NAME,
  NAME,
  GIVEN_NAME,
  FAMILY_NAME,
  TIMESTAMP,
  ID,
  TALK,
  /** A list of talks in one cell. */
  TALK_LIST,
  /** The column is named after a talk, and holds what each attendee gives it. */
  TALK_SCORE,
  /** One of several columns that name a first choice, a second one and so on. */
  CHOICE,
  TITLE,
  SCORE,
  /** Numbers that some people use for scores and others for ranks. */
  PREFERENCE,
  RANK,
  /** A talk's total of votes or stars. */
  VOTES,
  WEIGHT,
  POSITION,
  CONFLICT,
  SPEAKERS,
  SPEAKER_IDS,
  TRACK,
  TYPE,
  TAGS,
  KEYWORDS,
  HEADING,
  MINUTES,
  CHANGEOVER,
  REQUIRED,
  GROUP,
  NEEDS,
  DESCRIPTION,
  STATE,
  DELETED,
  SLOT_COUNT,
  SLOT,
  START,
  END,
  TIME,
  DATE,
  TIME_ZONE,
  BLOCK,
  BREAK,
  ROOM_IDS,
  ROOMS,
  ROOM,
  /** The column is named after a room, and holds its talks. */
  ROOM_COLUMN,
  CAPACITY,
  FEATURES,
  RULE,
  SUBJECT,
  TARGET,
  COST,
  SETTING,
  /** Beside votes, these say nothing about any talk. */
  REMARK,
  IGNORE;

  /** What {@code --map} and {@code analyze} call it. */
  public String word() {
    return this == TALK_LIST ? "talks" : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

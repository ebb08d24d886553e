-- Format version 1. Never edit this file: add 2.sql, which changes a version-1 database.
-- Times are ISO 8601 in UTC. Scores and weights are decimal text, so they stay exact.

CREATE TABLE setting (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

-- The talks, slots, rooms and rules as one JSON document.
CREATE TABLE outline (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  revision INTEGER NOT NULL,
  document TEXT NOT NULL
) STRICT;

-- A ballot read from a file has no key. One cast here has the SHA-256 of its private key, and a
-- second key that only reads its calendar.
CREATE TABLE ballot (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  weight TEXT NOT NULL DEFAULT '1',
  key_hash TEXT UNIQUE,
  feed_key TEXT UNIQUE,
  invited INTEGER NOT NULL DEFAULT 0,
  first_vote_hour TEXT
) STRICT;

CREATE TABLE vote (
  ballot INTEGER NOT NULL REFERENCES ballot (id) ON DELETE CASCADE,
  talk TEXT NOT NULL,
  score TEXT NOT NULL,
  PRIMARY KEY (ballot, talk)
) STRICT, WITHOUT ROWID;

-- Nothing records which ballot a code opened.
CREATE TABLE invitation (
  code TEXT PRIMARY KEY,
  batch INTEGER NOT NULL,
  used INTEGER NOT NULL DEFAULT 0
) STRICT, WITHOUT ROWID;

-- The newest row is the board, and the earlier ones are what undo returns to.
CREATE TABLE draft (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  step TEXT NOT NULL,
  document TEXT NOT NULL
) STRICT;

-- A published program keeps its own outline, so that later edits do not change it.
CREATE TABLE version (
  number INTEGER PRIMARY KEY,
  published_at TEXT NOT NULL,
  note TEXT NOT NULL,
  outline TEXT NOT NULL,
  program TEXT NOT NULL
) STRICT;

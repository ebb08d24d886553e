-- Format version 2. Never edit this file: add 3.sql, which changes a version-2 database.
-- The documents gain optional fields, so those of version 1 are read as they stand.

-- The program that is being worked on.
CREATE TABLE board (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  revision INTEGER NOT NULL,
  document TEXT NOT NULL
) STRICT;

-- Each edit, with the other side of the parts that it changed: what they were before it or, once it
-- is undone, after it. So undo and redo are the same exchange. Ballots are those read from files.
CREATE TABLE history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  step TEXT NOT NULL,
  undone INTEGER NOT NULL DEFAULT 0,
  outline TEXT,
  board TEXT,
  ballots TEXT
) STRICT;

INSERT INTO board SELECT 1, id, document FROM draft ORDER BY id DESC LIMIT 1;
INSERT INTO history (step, board)
  SELECT step, earlier
  FROM (SELECT id, step, lag(document) OVER (ORDER BY id) AS earlier FROM draft)
  WHERE earlier IS NOT NULL ORDER BY id;
DROP TABLE draft;

-- The talks that a visitor has starred in the program. Stars are not votes, and need no ballot.
CREATE TABLE star_list (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  key_hash TEXT NOT NULL UNIQUE,
  feed_key TEXT NOT NULL UNIQUE,
  ballot INTEGER UNIQUE REFERENCES ballot (id) ON DELETE SET NULL
) STRICT;

-- A row that is not starred takes a talk that was voted for off the itinerary.
CREATE TABLE star (
  list INTEGER NOT NULL REFERENCES star_list (id) ON DELETE CASCADE,
  talk TEXT NOT NULL,
  starred INTEGER NOT NULL,
  PRIMARY KEY (list, talk)
) STRICT, WITHOUT ROWID;

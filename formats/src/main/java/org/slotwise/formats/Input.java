package org.slotwise.formats;

import java.nio.file.Path;
import java.util.List;
import org.slotwise.model.Conference;

/** A conference, with an account of how it was read. Not meant to be implemented by users. */
public interface Input {
  Conference conference();

  /** One line: the layout, the numbers of attendees, talks and votes, and the columns ignored. */
  String summary();

  /** What was assumed, rounded or dropped on the way. Show these to whoever supplied the files. */
  List<String> notes();

  /** The files that were read, which no output should overwrite. */
  List<Path> files();
}

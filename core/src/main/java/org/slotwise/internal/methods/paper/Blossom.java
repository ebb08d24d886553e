package org.slotwise.internal.methods.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vertex, or an odd cycle of smaller blossoms in which all but one vertex, the base, are matched
 * among themselves. The first child holds the base.
 */
final class Blossom {
  static final int NONE = -1;

  /** Where a blossom stands in the forest of alternating paths: at even or odd depth, or not. */
  enum Side {
    OUTER,
    INNER,
    OFF
  }

  record Edge(int from, int to) {
    Edge reversed() {
      return new Edge(to, from);
    }
  }

  final List<Blossom> children;

  /** The edge from each child to the next. Those at odd places are matched. */
  final List<Edge> links;

  final int[] vertices;

  /** For each vertex, the one in here with the least slack to it; empty for a single vertex. */
  final int[] closest;

  int base;
  long dual;
  Side side = Side.OFF;

  /** The edge that leads here from the root of its tree; none for a root. */
  @Nullable Edge entry;

  /** While it is outer: its edge of least slack to the blossoms that were outer before it. */
  @Nullable Edge bridge;

  long bridgeSlack;

  Blossom(int vertex) {
    children = List.of();
    links = List.of();
    vertices = new int[] {vertex};
    closest = new int[0];
    base = vertex;
  }

  Blossom(List<Blossom> children, List<Edge> links, int[] closest) {
    this.children = new ArrayList<>(children);
    this.links = new ArrayList<>(links);
    this.closest = closest;
    vertices = children.stream().flatMapToInt(child -> Arrays.stream(child.vertices)).toArray();
    base = children.get(0).base;
  }

  boolean isVertex() {
    return children.isEmpty();
  }

  /** Stays true for the blossom's life, since its vertices' duals all move together. */
  int closestTo(int vertex) {
    return closest.length == 0 ? base : closest[vertex];
  }

  int childWith(int vertex) {
    for (int child = 0; ; child++) {
      for (int member : children.get(child).vertices) {
        if (member == vertex) {
          return child;
        }
      }
    }
  }

  /** Rematches the inside so that this vertex becomes the base. */
  void rebase(int vertex, int[] mate) {
    if (vertex == base) {
      return;
    }
    int start = childWith(vertex);
    int size = children.size();
    children.get(start).rebase(vertex, mate);
    // One way round from that child to the first has an even length, and its edges flip.
    boolean backward = start % 2 == 0;
    for (int i = backward ? 0 : start + 1; i < (backward ? start : size); i += 2) {
      Edge link = links.get(i);
      children.get(i).rebase(link.from(), mate);
      children.get((i + 1) % size).rebase(link.to(), mate);
      mate[link.from()] = link.to();
      mate[link.to()] = link.from();
    }
    Collections.rotate(children, -start);
    Collections.rotate(links, -start);
    base = vertex;
  }
}

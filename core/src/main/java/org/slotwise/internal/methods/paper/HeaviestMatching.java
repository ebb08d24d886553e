package org.slotwise.internal.methods.paper;

import static java.util.Objects.requireNonNull;
import static org.slotwise.internal.methods.paper.Blossom.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.slotwise.internal.methods.paper.Blossom.Edge;
import org.slotwise.internal.methods.paper.Blossom.Side;

/**
 * Grows a matching in a dense graph one pair at a time, so that it is always the heaviest of its
 * size.
 *
 * <p>This is Edmonds' primal-dual method. Every unmatched vertex roots a tree of alternating paths.
 * Duals move until an edge has no slack or an inner blossom has no dual left. The edge then extends
 * a tree, closes a blossom, or joins two trees, which adds a pair. Unmatched vertices always share
 * the lowest dual, which proves each size optimal.
 *
 * <p>A pair costs O(n²) for n vertices. JGraphT's matching is not used because it weighs in
 * doubles, cannot be interrupted, and needs a stand-in for each vertex left out; tests compare the
 * two.
 *
 * <p>See Galil, ACM Computing Surveys 1986.
 */
final class HeaviestMatching {
  static final long NO_EDGE = Long.MIN_VALUE;

  private static final long FAR = Long.MAX_VALUE;

  private final long[][] weights;
  private final int size;
  private final int[] mate;

  /** Twice the dual, which keeps it whole. */
  private final long[] dual;

  /** The largest blossom around each vertex. */
  private final Blossom[] top;

  /**
   * For a vertex that is not outer: the outer vertex with the least slack to it, and that slack.
   */
  private final int[] nearest;

  private final long[] nearestSlack;
  private long work;

  /** The weights are symmetric, and from zero up. */
  HeaviestMatching(long[][] weights) {
    this.weights = weights;
    size = weights.length;
    mate = new int[size];
    dual = new long[size];
    top = new Blossom[size];
    nearest = new int[size];
    nearestSlack = new long[size];
    Arrays.fill(mate, NONE);
    Arrays.fill(
        dual, Math.max(0, Arrays.stream(weights).flatMapToLong(Arrays::stream).max().orElse(0)));
    Arrays.setAll(top, Blossom::new);
  }

  /** The vertex's partner, or {@link Blossom#NONE}. */
  int mate(int vertex) {
    return mate[vertex];
  }

  /** The edges and vertices looked at for the last pair. */
  long work() {
    return work;
  }

  /** False if no matching is larger. */
  boolean addPair() {
    work = 0;
    Arrays.fill(nearestSlack, FAR);
    for (Blossom blossom : top) {
      blossom.side = Side.OFF;
      blossom.entry = null;
    }
    for (int vertex = 0; vertex < size; vertex++) {
      if (mate[vertex] == NONE) {
        makeOuter(top[vertex]);
      }
    }
    for (int vertex = nextEvent(); vertex != NONE; vertex = nextEvent()) {
      moveDuals(distance(vertex));
      Blossom blossom = top[vertex];
      if (blossom.side == Side.OFF) {
        extend(new Edge(nearest[vertex], vertex));
      } else if (blossom.side == Side.INNER) {
        expand(blossom);
      } else if (join(requireNonNull(blossom.bridge))) {
        return true;
      }
    }
    return false;
  }

  private int nextEvent() {
    int first = NONE;
    long least = FAR;
    for (int vertex = 0; vertex < size && least > 0; vertex++) {
      long distance = distance(vertex);
      if (distance < least) {
        least = distance;
        first = vertex;
      }
    }
    work += size;
    return first;
  }

  /** How far the duals can move before something happens at this vertex. */
  private long distance(int vertex) {
    Blossom blossom = top[vertex];
    return switch (blossom.side) {
      case OFF -> nearestSlack[vertex];
      case INNER -> blossom.isVertex() ? FAR : blossom.dual / 2;
      case OUTER -> blossom.bridge == null ? FAR : blossom.bridgeSlack / 2;
    };
  }

  private void moveDuals(long step) {
    for (int vertex = 0; vertex < size && step > 0; vertex++) {
      Blossom blossom = top[vertex];
      if (blossom.side == Side.OFF) {
        nearestSlack[vertex] -= nearestSlack[vertex] == FAR ? 0 : step;
        continue;
      }
      long change = blossom.side == Side.INNER ? step : -step;
      dual[vertex] += change;
      if (vertex == blossom.base) {
        blossom.dual -= 2 * change;
        blossom.bridgeSlack -= 2 * step;
      }
    }
  }

  private long slack(int from, int to) {
    return from == NONE || weights[from][to] == NO_EDGE
        ? FAR
        : dual[from] + dual[to] - 2 * weights[from][to];
  }

  private void makeOuter(Blossom blossom) {
    blossom.side = Side.OUTER;
    long least = FAR;
    int across = NONE;
    for (int vertex = 0; vertex < size; vertex++) {
      int from = blossom.closestTo(vertex);
      long slack = slack(from, vertex);
      if (top[vertex].side != Side.OUTER) {
        if (slack < nearestSlack[vertex]) {
          nearestSlack[vertex] = slack;
          nearest[vertex] = from;
        }
      } else if (slack < least && top[vertex] != blossom) {
        least = slack;
        across = vertex;
      }
    }
    blossom.bridge = across == NONE ? null : new Edge(blossom.closestTo(across), across);
    blossom.bridgeSlack = least;
    work += size;
  }

  private void enter(Edge edge, Side side) {
    Blossom blossom = top[edge.to()];
    blossom.entry = edge;
    blossom.side = side;
    if (side == Side.OUTER) {
      makeOuter(blossom);
    }
  }

  private void extend(Edge edge) {
    int base = top[edge.to()].base;
    enter(edge, Side.INNER);
    enter(new Edge(base, mate[base]), Side.OUTER);
  }

  /** Follows an edge between two outer blossoms, and says whether that added a pair. */
  private boolean join(Edge bridge) {
    List<Blossom> down = pathFromRoot(bridge.from());
    List<Blossom> up = pathFromRoot(bridge.to());
    int shared = 0;
    while (shared < Math.min(down.size(), up.size()) && down.get(shared) == up.get(shared)) {
      shared++;
    }
    if (shared == 0) {
      flipToRoot(bridge);
      flipToRoot(bridge.reversed());
      return true;
    }
    var cycle = new ArrayList<>(down.subList(shared - 1, down.size()));
    var links = new ArrayList<Edge>();
    cycle.stream().skip(1).forEach(child -> links.add(requireNonNull(child.entry)));
    links.add(bridge);
    for (int i = up.size() - 1; i >= shared; i--) {
      cycle.add(up.get(i));
      links.add(requireNonNull(up.get(i).entry).reversed());
    }
    var blossom = new Blossom(cycle, links, closestAmong(cycle));
    blossom.entry = cycle.get(0).entry;
    raise(blossom);
    makeOuter(blossom);
    return false;
  }

  private List<Blossom> pathFromRoot(int vertex) {
    var path = new ArrayList<>(List.of(top[vertex]));
    for (Edge entry = top[vertex].entry; entry != null; entry = top[entry.from()].entry) {
      path.add(top[entry.from()]);
    }
    Collections.reverse(path);
    return path;
  }

  private int[] closestAmong(List<Blossom> cycle) {
    int[] closest = new int[size];
    long[] least = new long[size];
    Arrays.fill(closest, NONE);
    Arrays.fill(least, FAR);
    for (Blossom child : cycle) {
      for (int vertex = 0; vertex < size; vertex++) {
        long slack = slack(child.closestTo(vertex), vertex);
        if (slack < least[vertex]) {
          least[vertex] = slack;
          closest[vertex] = child.closestTo(vertex);
        }
      }
      work += size;
    }
    return closest;
  }

  private void raise(Blossom blossom) {
    for (int vertex : blossom.vertices) {
      top[vertex] = blossom;
    }
  }

  /** Matches the edge's first end along it, and flips the path from there to its root. */
  private void flipToRoot(Edge first) {
    for (Edge edge = first; ; ) {
      Blossom outer = top[edge.from()];
      outer.rebase(edge.from(), mate);
      mate[edge.from()] = edge.to();
      if (outer.entry == null) {
        return;
      }
      Blossom inner = top[outer.entry.from()];
      edge = requireNonNull(inner.entry);
      inner.rebase(edge.to(), mate);
      mate[edge.to()] = edge.from();
    }
  }

  /** The tree keeps the even way round the cycle, from where it enters to the base. */
  private void expand(Blossom blossom) {
    Edge entry = requireNonNull(blossom.entry);
    for (Blossom child : blossom.children) {
      raise(child);
      child.side = Side.OFF;
    }
    enter(entry, Side.INNER);
    int start = blossom.childWith(entry.to());
    boolean backward = start % 2 == 0;
    for (int step = 0; step < (backward ? start : blossom.links.size() - start); step++) {
      Edge link =
          backward
              ? blossom.links.get(start - 1 - step).reversed()
              : blossom.links.get(start + step);
      enter(link, step % 2 == 0 ? Side.OUTER : Side.INNER);
    }
  }
}

package dev.equimap.jmh.program;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** JGraphT on a random directed graph of named towns. */
public abstract class GraphPrograms implements Program {
  private static final int ROADS_FOR_EACH_TOWN = 4;

  final List<String> towns;
  final Graph<String, DefaultWeightedEdge> graph;

  GraphPrograms(int size) {
    towns = IntStream.range(0, size).mapToObj(number -> "town-" + number).toList();
    graph = build(towns);
  }

  static Graph<String, DefaultWeightedEdge> build(List<String> towns) {
    Graph<String, DefaultWeightedEdge> graph =
        new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    towns.forEach(graph::addVertex);
    Random random = new Random(1);
    for (int road = 0; road < ROADS_FOR_EACH_TOWN * towns.size(); road++) {
      DefaultWeightedEdge edge =
          graph.addEdge(towns.get(road % towns.size()), towns.get(random.nextInt(towns.size())));
      if (edge != null) {
        graph.setEdgeWeight(edge, 1 + random.nextInt(100));
      }
    }
    return graph;
  }

  @Override
  public Object data() {
    return graph;
  }

  public static final class BuildGraph extends GraphPrograms {
    public BuildGraph(int size) {
      super(size);
    }

    @Override
    public long run() {
      return build(towns).edgeSet().size();
    }
  }

  public static final class ShortestPaths extends GraphPrograms {
    public ShortestPaths(int size) {
      super(size);
    }

    @Override
    public long run() {
      var paths = new DijkstraShortestPath<>(graph).getPaths(towns.get(0));
      return (long) towns.stream().mapToDouble(paths::getWeight).filter(Double::isFinite).sum();
    }
  }

  public static final class Components extends GraphPrograms {
    public Components(int size) {
      super(size);
    }

    @Override
    public long run() {
      return new KosarajuStrongConnectivityInspector<>(graph)
          .stronglyConnectedSets().stream().mapToLong(set -> (long) set.size() * set.size()).sum();
    }
  }
}

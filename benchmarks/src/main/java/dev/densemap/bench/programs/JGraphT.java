package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** JGraphT builds a network of roads, and finds its components and some shortest paths. */
public final class JGraphT implements Program {
  private final List<String> towns = IntStream.range(0, 3000).mapToObj(Data::word).toList();

  @Override
  public Outcome run() {
    Graph<String, DefaultWeightedEdge> roads =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addAllVertices(roads, towns);
    SplittableRandom random = new SplittableRandom(1);
    for (int road = 0; road < 4 * towns.size(); road++) {
      String from = towns.get(random.nextInt(towns.size()));
      Graphs.addEdge(roads, from, towns.get(random.nextInt(towns.size())), random.nextInt(1, 100));
    }
    long digest = new KosarajuStrongConnectivityInspector<>(roads).stronglyConnectedSets().size();
    for (String start : towns.subList(0, 3)) {
      var paths = new DijkstraShortestPath<>(roads).getPaths(start);
      for (String town : towns) {
        digest = 31 * digest + Double.hashCode(paths.getWeight(town));
      }
    }
    return new Outcome(digest, roads);
  }
}

package dev.densemap.bench.programs;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Guava's multimap, multiset and table index documents, and answer queries of two words. */
public final class Guava implements Program {
  private final List<List<String>> documents;

  public Guava() {
    SplittableRandom random = new SplittableRandom(1);
    Stream<String> words = Stream.generate(() -> Data.word(Data.skewed(random, 20_000)));
    documents = List.copyOf(Lists.partition(words.limit(40_000).toList(), 40));
  }

  @Override
  public Outcome run() {
    SetMultimap<String, Integer> postings = HashMultimap.create();
    Multiset<String> frequencies = HashMultiset.create();
    Table<String, String, Integer> firstSeenTogether = HashBasedTable.create();
    for (int id = 0; id < documents.size(); id++) {
      String previous = "";
      for (String word : documents.get(id)) {
        postings.put(word, id);
        frequencies.add(word);
        if (!firstSeenTogether.contains(previous, word)) {
          firstSeenTogether.put(previous, word, id);
        }
        previous = word;
      }
    }
    long digest = firstSeenTogether.size();
    for (List<String> query : documents) {
      digest += Sets.intersection(postings.get(query.get(0)), postings.get(query.get(1))).size();
    }
    for (Multiset.Entry<String> word : frequencies.entrySet()) {
      digest += (long) word.getCount() * Objects.hashCode(word.getElement());
    }
    return new Outcome(digest, List.of(postings, frequencies, firstSeenTogether));
  }
}

// Runs a script of "operation key value" lines on two std::unordered_maps, or on two
// std::unordered_sets, and prints one line of results for each. CppOracleTest is the other half.
#include <iostream>
#include <iterator>
#include <set>
#include <stdexcept>
#include <string>
#include <unordered_map>
#include <unordered_set>

using Map = std::unordered_map<int, int>;
using Set = std::unordered_set<int>;

static int keyOf(int key) { return key; }
static int keyOf(const Map::value_type& entry) { return entry.first; }
static std::string show(int key) { return std::to_string(key); }
static std::string show(const Map::value_type& entry) {
  return show(entry.first) + "=" + show(entry.second);
}

template <class Iterator>
static std::string show(const std::pair<Iterator, bool>& result) {
  return show(*result.first) + " " + show(result.second);
}

template <class Table>
static std::string contents(const Table& table) {
  std::set<std::string> sorted;
  for (const auto& entry : table) sorted.insert(show(entry));
  std::string text;
  for (const auto& entry : sorted) text += entry + ",";
  return text;
}

static std::string own(Map& a, Map& b, const std::string& op, int key, int value) {
  if (op == "insertPair") return show(a.insert(std::make_pair(key, value)));
  if (op == "moveNode") {
    auto result = b.insert(a.extract(key));
    return (result.position == b.end() ? "none" : show(*result.position)) + " " +
           show(result.inserted);
  }
  if (op == "insert") return show(a.insert({key, value}));
  if (op == "emplace") return show(a.try_emplace(key, value));
  if (op == "assign") return show(a.insert_or_assign(key, value));
  if (op == "index") return show(a[key]);
  if (op == "extract") {
    auto node = a.extract(key);
    return node ? show(node.key()) + "=" + show(node.mapped()) : "none";
  }
  if (op != "at") throw std::invalid_argument(op);
  try {
    return show(a.at(key));
  } catch (const std::out_of_range&) {
    return "none";
  }
}

static std::string own(Set& a, Set&, const std::string& op, int key, int) {
  if (op == "insert") return show(a.insert(key));
  if (op == "emplace") return show(a.emplace(key));
  if (op != "extract") throw std::invalid_argument(op);
  auto node = a.extract(key);
  return node ? show(node.value()) : "none";
}

template <class Table>
static std::string step(Table& a, Table& b, const std::string& op, int key, int value) {
  auto found = a.find(key);
  auto [first, last] = a.equal_range(key);
  if (op == "find") return found == a.end() ? "none" : show(*found);
  if (op == "count") return show(a.count(key)) + " " + show(a.contains(key));
  if (op == "range") return show(std::distance(first, last)) + " " + show(first == a.end());
  if (op == "erase") return show(a.erase(key));
  if (op == "eraseIf") {
    return show(std::erase_if(a, [&](auto& entry) { return keyOf(entry) % 16 == value; }));
  }
  if (op == "eraseAt") {
    if (found == a.end()) return "none";
    auto next = std::next(found);
    return show(a.erase(found) == next);
  }
  if (op == "eraseRange") return show(a.erase(first, last) == last);
  if (op == "isEnd") return show(found == a.end()) + show(found == a.cend());
  if (op == "walk") return show(std::distance(a.begin(), a.end()));
  if (op == "eraseCursor") return found == a.end() ? "0" : (a.erase(found), "1");
  if (op == "extractCursor") {
    if (found == a.end()) return "none";
    std::string entry = show(*found);
    return a.extract(found), entry;
  }
  if (op == "keep") {
    if (found == a.end()) return "none";
    a.reserve(a.size() + value);
    auto kept = a.find(key);
    for (int i = 1; i <= value; i++) own(a, b, "insert", key + i, i);
    return show(*kept);
  }
  if (op == "equals") return show(a == b);
  if (op == "reserve") return a.reserve(key), show(a.bucket_count() * a.max_load_factor() >= key);
  if (op == "rehash") return a.rehash(key), show(a.bucket_count() >= std::size_t(key));
  if (op == "merge") return a.merge(b), "";
  if (op == "mergeSelf") return a.merge(a), "";
  if (op == "swap") return a.swap(b), "";
  if (op == "copy") return b = a, "";
  // A table that was moved from is unspecified until it is cleared.
  if (op == "move") return a = std::move(b), b.clear(), "";
  if (op == "clear") return a.clear(), show(a.begin() == a.end());
  return own(a, b, op, key, value);
}

template <class Table>
static void run() {
  Table a, b;
  std::string op;
  for (int key, value; std::cin >> op >> key >> value;) {
    std::string result = step(a, b, op, key, value);
    std::cout << result << "|" << contents(a) << "|" << contents(b) << "\n";
  }
}

int main(int, char** argv) { std::string(argv[1]) == "map" ? run<Map>() : run<Set>(); }

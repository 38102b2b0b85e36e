import dev.densemap.Hasher
import dev.densemap.Options
import dev.densemap.dict.Counter
import dev.densemap.dict.Dict
import dev.densemap.dict.KeySet
import dev.densemap.primitive.IntSet
import dev.densemap.primitive.ObjectIntMap
import dev.densemap.util.DenseHashMap
import dev.densemap.util.DenseHashSet

fun refusal(call: () -> Any): Any =
    try {
        call()
    } catch (e: IllegalArgumentException) {
        if ("asSequence()" in e.message!!) "refused" else e
    }

fun main() {
    val anyCase = Options.defaults<String>().hasher<String>(Hasher.ignoreCase())
    val dict = Dict<String, Int>(anyCase).apply { set("fig", 1) }
    val keys = KeySet<String>(anyCase).apply { add("fig") }
    val counter = Counter<String>(anyCase).apply { update(listOf("fig", "fig", "plum")) }
    val unboxed = ObjectIntMap<String>(anyCase).apply { set("fig", 1) }
    val map = DenseHashMap<String, Int>(anyCase).apply { put("fig", 1) }
    val found = listOf(
        "FIG" in dict, "FIG" in dict.keys(), "FIG" in keys, "FIG" in counter, "FIG" in unboxed,
        "FIG" in map, "pear" in dict)
    println("in follows the hasher: $found")

    var comparisons = 0
    class Key(val id: Int) {
        override fun hashCode() = id
        override fun equals(other: Any?) = (other is Key && other.id == id).also { comparisons++ }
    }
    val many = Dict<Key, Int>().apply { repeat(1000) { set(Key(it), it) } }
    comparisons = 0
    check(Key(999) in many)
    println("in compares $comparisons of ${many.size()} keys")
    println("unboxed in: ${listOf(7 in IntSet.of(7), 8 in IntSet.of(7))}")

    dict["FIG"] = dict["fig"]!! + 1
    println("brackets: $dict")

    val set = DenseHashSet(listOf("fig", ""))
    val refused = listOf(
        refusal { set.count(String::isNotEmpty) }, refusal { counter.count(String::isNotEmpty) },
        refusal { map.count { entry: Map.Entry<String, Int> -> entry.value > 0 } })
    println("count(predicate): $refused")
    println("count(key): ${listOf(set.count("fig"), counter.count("FIG"))}")
    val counted = listOf(
        set.asSequence().count(String::isNotEmpty), counter.asSequence().count(String::isNotEmpty))
    println("the remedy: $counted")
    println("count with a lambda: ${set.asSequence().count { it.isEmpty() }}")
}

/**
 * What the containers carry only for the sake of other libraries. The code is in this package. An
 * annotation has to stand on its member, and this table is the one place that gives its reason.
 *
 * <pre>
 * library        hook                               without it
 * -------------  ---------------------------------  ---------------------------------------------
 * Jackson        JsonValue on asMap or asSet        a map is written as an array of its keys
 *                JsonCreator on a constructor       a container or an item cannot be read
 *                JsonProperty on key and value      an item is written with no properties
 *                JsonIgnore on isEmpty              a view is written as {"empty": false}
 *                JsonIgnore on a constructor        a number is read as an empty container
 *                two setters that throw, in         reading into a container that exists loses
 *                JacksonGuard                       the entries in silence
 * Gson, Kryo     a ReflectionGuard field, in each   the entries are dropped, or a layout is copied
 *                container or in its flat table     that is wrong in another JVM
 * Gson           each view is a named class, with   a view is written as null, or with none of
 *                an unset ReflectionGuard field     its elements
 * XStream, Fory  that field is in a serializable    the guard is written, and refuses
 *                class whose serialPersistentFields
 *                is empty
 * Fory           OrderedTable.writeReplace          fory.copy keeps hashes that have gone stale
 * SnakeYAML,     getContents and setContents, which a container is written as an empty bean
 * XMLEncoder     call BeanProperty
 * Kotlin         contains, beside has               "in" walks the keys, and ignores the hasher
 *                KotlinGuard in count               count(predicate) answers 0
 * ProGuard, R8   META-INF/proguard/densemap.pro     the members above are removed as unused
 * </pre>
 */
@NullMarked
package dev.densemap.core.hooks;

import org.jspecify.annotations.NullMarked;

/**
 * A list whose items carry their own keys, with any number of indexes.
 *
 * <h2>Changes</h2>
 *
 * <ul>
 *   <li>A change reaches the list and all its indexes, or it fails and changes nothing. That
 *       includes changes through iterators, {@code subList}, {@code reversed()} and {@code
 *       asMap()}. Open iterators go on after a failure, unless memory ran out.
 *   <li>{@code sort} makes the open iterators and streams of the list and of its unique indexes
 *       fail.
 *   <li>{@code replaceAll} and {@code rehash} read every key from the items again. If you mutated a
 *       key object itself, {@code mutatedKeys()} may also name its neighbours in a sorted index.
 *   <li>When an item leaves, no index keeps its key object, so you are free to change it. Only a
 *       {@code String} stays. If you replace an item by one with an equivalent key, the index takes
 *       the new key. If you remove the item that supplied a group's key, the index takes that of
 *       another item in the group.
 *   <li>A sorted index passes a key of the wrong type to its comparator, as {@code TreeMap} does.
 * </ul>
 *
 * <h2>Cost</h2>
 *
 * <p>{@code add}, {@code put} and {@code update} allocate only for growth, for a new group, for
 * keys that collide with many, and for an item with dozens of keys. A multi-index also asks each
 * item for an iterator.
 *
 * <table class="striped">
 *   <caption>The time of each call</caption>
 *   <tr><th>call<th>time
 *   <tr><td>look-up by any key<td>O(1); O(log n) in a sorted index, where a range adds what it holds
 *   <tr><td>{@code add}, {@code set}, {@code put}, {@code update}, {@code swap}<td>amortized O(1), and O(log n) for each of the item's groups and each sorted index
 *   <tr><td>removal by key or position<td>amortized O(log n)
 *   <tr><td>{@code get(int)}, {@code indexOfKey}<td>O(1); O(log n) after removals, until the list next compacts itself
 *   <tr><td>a group's {@code get(int)}<td>O(log n)
 *   <tr><td>inserting in the middle, {@code trimToSize}<td>O(n)
 *   <tr><td>{@code sort} or {@code updateAll} of k items<td>O(k log n)
 *   <tr><td>{@code replaceAll}, also on a sublist; {@code rehash}<td>rebuilds every index
 *   <tr><td>{@code contains}, {@code indexOf}, {@code remove(Object)}<td>as in {@code ArrayList}
 *   <tr><td>{@code removeAll}, {@code retainAll}, {@code containsAll}<td>linear if the argument is a group, a sublist or {@code values()}, and the items have a working {@code hashCode}; otherwise as in {@code ArrayList}
 * </table>
 */
@NullMarked
package dev.equimap.keyed;

import org.jspecify.annotations.NullMarked;

/**
 * The hash tables under the collections. Its packages are internal, and each uses only those before
 * it.
 *
 * <ol>
 *   <li>{@code key} hashes and compares one key.
 *   <li>{@code rows} has sets and orders of row numbers.
 *   <li>{@code collision} keeps keys that share a hash in a search tree.
 *   <li>{@code index} leads from a hash to the number of a row.
 *   <li>{@code view} gives any map its key set, values and entries.
 *   <li>{@code core} stores rows and finds them by key.
 *   <li>{@code rowview} shows the rows of a table read-only, or in reverse.
 *   <li>{@code concurrent} gives a ConcurrentHashMap an equivalence.
 *   <li>{@code serial} writes and reads tables.
 *   <li>{@code multi} has the multimaps and the multiset.
 *   <li>{@code jackson} is the form in which Jackson sees a composite map.
 * </ol>
 *
 * <p>Start with the design note in {@code core/Table.java}, which follows one {@code put}.
 */
@NullMarked
package dev.equimap.table;

import org.jspecify.annotations.NullMarked;

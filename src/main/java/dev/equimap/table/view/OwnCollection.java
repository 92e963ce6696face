package dev.equimap.table.view;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a map or a set of this library that is not a view from this package. Two of our collections
 * test each other in both directions, so that {@code equals} gives one answer. An interface would
 * do as well, but would show in public signatures.
 */
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OwnCollection {}

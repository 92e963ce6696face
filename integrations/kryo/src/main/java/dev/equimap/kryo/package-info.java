/**
 * Lets Kryo write, read and copy Equimap's collections with their equivalences.
 *
 * <p>Each collection already has a serial form, which its private {@code writeObject} and {@code
 * readObject} methods define. This package calls those methods with streams that hand every number
 * and object to Kryo. So there is one form for each class, and no Java serialization takes place.
 *
 * <p>The code is compiled against Kryo 5, and calls only what Kryo 4 has too.
 */
@NullMarked
package dev.equimap.kryo;

import org.jspecify.annotations.NullMarked;

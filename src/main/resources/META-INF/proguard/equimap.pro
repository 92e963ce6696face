# Rules for ProGuard and R8. R8 finds this file by itself. Give it to ProGuard with -include.

# deep() reads the components of records. The defence against colliding keys reads Comparable<T>.
-keepattributes Record,Signature,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations,AnnotationDefault
-keepclassmembers class * extends java.lang.Record {
  !static <fields>;
  !static public *** *();
}

# That defence knows by their names the classes whose equals it can trust, and so does the Gson module.
-keepnames class dev.equimap.**
-keeppackagenames com.google.common.**

# Streams hold these names, and serialization calls these members.
-keepnames class com.google.common.base.Equivalence$*
-keepclassmembers class dev.equimap.**,com.google.common.base.Equivalence$* {
  static final long serialVersionUID;
  static final java.io.ObjectStreamField[] serialPersistentFields;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  private void readObjectNoData();
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}
-keepclassmembers class dev.equimap.** implements java.io.Serializable {
  !static <fields>;
}
-keepclassmembers enum dev.equimap.** {
  public static **[] values();
}

# Gson and Kryo without their modules fail at this field, instead of writing an empty map.
-keepclassmembers class dev.equimap.** {
  java.util.Collection needsAModule;
}

# Jackson reads these, if the program has it, and fails on an interface without its type parameters.
-keep interface dev.equimap.**
-keep class dev.equimap.table.jackson.** { *; }
-keepclassmembers class dev.equimap.** {
  @com.fasterxml.jackson.annotation.* *;
  @dev.equimap.table.jackson.* *;
}
-dontwarn com.fasterxml.jackson.annotation.**
-dontwarn org.jspecify.annotations.**

# ProGuard does not know that a method handle takes any signature.
-dontwarn dev.equimap.equivalence.Handles,dev.equimap.equivalence.CompiledRecord,dev.equimap.equivalence.PrimitiveArrays

# Rules for ProGuard and R8. The module finds the library's hidden classes and methods by reflection.
-keepattributes PermittedSubclasses
-keep class dev.equimap.** { *; }
-keep class com.google.common.base.Equivalence$* { *; }

# Keep rules for all of Densemap. R8 finds this file by itself; give it to ProGuard with -include.

# Only reflection calls these. Without them a container is serialized as empty, in silence.
-keepclassmembers class dev.densemap.** implements java.io.Serializable {
    private static final long serialVersionUID;
    private static final java.io.ObjectStreamField[] serialPersistentFields;
    private void writeObject(java.io.ObjectOutputStream);
    private void readObject(java.io.ObjectInputStream);
    private void readObjectNoData();
    java.lang.Object writeReplace();
    java.lang.Object readResolve();
    !static !transient <fields>;
}

# A stream names its classes, and is read through the constructor of their first plain superclass.
-keepnames class dev.densemap.** implements java.io.Serializable
-keepclassmembers class dev.densemap.** { <init>(); }
-keepclassmembers enum dev.densemap.** { public static **[] values(); public static final <fields>; }

# The guard against serializers that copy field by field works by being there.
-keep class dev.densemap.core.hooks.ReflectionGuard** { *; }
-keepclassmembers class dev.densemap.** { dev.densemap.core.hooks.ReflectionGuard *; }

# What Jackson finds by annotation, and the integrations by type argument.
-keepclassmembers class dev.densemap.** { @com.fasterxml.jackson.annotation.* *; }
-keepattributes Signature,RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations

# The annotations are optional.
-dontwarn com.fasterxml.jackson.annotation.**
-dontwarn org.jspecify.annotations.**

# ProGuard cannot resolve a call through a VarHandle.
-dontwarn dev.densemap.core.flat.Window

package dev.densemap.suite;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.net.URL;

/** Tells the product's classes from the tests', which share some packages with them. */
public final class Product {
  private static final String TESTS =
      Product.class.getProtectionDomain().getCodeSource().getLocation().getPath();

  private Product() {}

  static boolean holds(URL classFile) {
    return !classFile.getPath().startsWith(TESTS);
  }

  /** Returns the classes of the four main jars. */
  public static JavaClasses classes() {
    return new ClassFileImporter()
        .withImportOption(
            file ->
                !file.contains(TESTS)
                    && file.asURI()
                        .toString()
                        .matches(".*/dev/densemap/((core|util|dict|primitive)/.*|[^/]*)"))
        .importPackages("dev.densemap");
  }
}

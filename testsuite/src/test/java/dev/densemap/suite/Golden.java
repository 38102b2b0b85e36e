package dev.densemap.suite;

import dev.densemap.Options;
import dev.densemap.suite.Subject.Handle;

/** What the golden streams hold. */
public final class Golden {
  public static final Options<Object> OPTIONS =
      Options.defaults()
          .maxLoadFactor(0.75f)
          .inlineItems(2)
          .shrinkWhenSparse(true)
          .seed(0x0102030405060708L);

  private Golden() {}

  public static Handle sample(Subject subject) {
    return subject.create(OPTIONS).fill(-1, 3);
  }
}

package dev.densemap.dict;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.densemap.core.hooks.ReflectionGuard;

/** Stops Jackson from reading into a container as if into a bean, which loses the entries. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"})
interface JacksonGuard {
  @JsonUnwrapped
  private void setByJackson(ReflectionGuard.NoProperties none) {
    throw ReflectionGuard.updateRefused();
  }

  /** Jackson 3 calls this instead, for a map. */
  @JsonAnySetter
  private void putByJackson(String name, Object value) {
    throw ReflectionGuard.updateRefused();
  }
}

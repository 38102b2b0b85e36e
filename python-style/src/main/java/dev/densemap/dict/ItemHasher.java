package dev.densemap.dict;

import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Options;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hasher of a set of items. An item's own hash code is 0 whenever its key equals its value. */
enum ItemHasher implements Hasher<Item<?, ?>> {
  INSTANCE;

  static final Options<Item<?, ?>> OPTIONS = Options.defaults().hasher(INSTANCE);

  @Override
  public int hash(Item<?, ?> item) {
    return Objects.hashCode(item.key()) * 0x2C1B3C6D + Objects.hashCode(item.value());
  }

  @Override
  public boolean equal(Item<?, ?> a, Item<?, ?> b) {
    return a.equals(b);
  }

  @Override
  public @Nullable Object orderKey(Item<?, ?> item) {
    return item.key();
  }
}

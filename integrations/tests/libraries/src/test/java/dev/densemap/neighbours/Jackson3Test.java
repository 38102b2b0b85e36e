package dev.densemap.neighbours;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Type;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;

class Jackson3Test extends JacksonAnnotationsContract {
  @Override
  Class<? extends Exception> mismatch() {
    return MismatchedInputException.class;
  }

  @Override
  Mapper mapper(Setup setup) {
    JsonMapper.Builder builder = JsonMapper.builder();
    if (setup.hasModule()) {
      builder.findAndAddModules();
    }
    if (setup.hasTyping()) {
      var anyClass = BasicPolymorphicTypeValidator.builder().allowIfSubType(Object.class).build();
      builder.activateDefaultTyping(anyClass, DefaultTyping.NON_FINAL, JsonTypeInfo.As.PROPERTY);
    }
    return new Adapter(builder.build());
  }

  private record Adapter(JsonMapper mapper) implements Mapper {
    @Override
    public String write(Object value) {
      return mapper.writeValueAsString(value);
    }

    @Override
    public Object read(String json, Type type) {
      return mapper.readValue(json, mapper.constructType(type));
    }

    @Override
    public void update(Object target, String json, Type type) {
      mapper.readerForUpdating(target).forType(mapper.constructType(type)).readValue(json);
    }
  }
}

package dev.densemap.neighbours;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import java.lang.reflect.Type;

class Jackson2Test extends JacksonAnnotationsContract {
  @Override
  Class<? extends Exception> mismatch() {
    return MismatchedInputException.class;
  }

  @Override
  Mapper mapper(Setup setup) {
    ObjectMapper json =
        new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    if (setup.hasModule()) {
      json.findAndRegisterModules();
    }
    if (setup.hasTyping()) {
      json.activateDefaultTyping(
          BasicPolymorphicTypeValidator.builder()
              .allowIfSubType("dev.densemap.")
              .allowIfSubType("java.")
              .build(),
          ObjectMapper.DefaultTyping.NON_FINAL);
    }
    return new Mapper() {
      @Override
      public String write(Object value) throws Exception {
        return json.writeValueAsString(value);
      }

      @Override
      public Object read(String text, Type type) throws Exception {
        return json.readValue(text, json.constructType(type));
      }

      @Override
      public void update(Object target, String text, Type type) throws Exception {
        json.readerFor(json.constructType(type)).withValueToUpdate(target).readValue(text);
      }
    };
  }
}

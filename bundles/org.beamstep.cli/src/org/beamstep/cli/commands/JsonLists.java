package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;

/** A JSON member that is a list of strings. */
final class JsonLists {
  private JsonLists() {}

  static void write(JsonWriter json, String name, List<?> values) throws IOException {
    json.name(name).beginArray();
    for (Object value : values) {
      json.value(String.valueOf(value));
    }
    json.endArray();
  }
}

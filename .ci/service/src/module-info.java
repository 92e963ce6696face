@SuppressWarnings("requires-automatic")
module service {
  requires com.esotericsoftware.kryo;
  requires com.fasterxml.jackson.databind;
  requires dev.equimap.gson;
  requires dev.equimap.kryo;
  requires tools.jackson.databind;
}

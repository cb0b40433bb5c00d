package org.ugm.spark.engine;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.util.Objects;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.hadoop.io.Writable;
import org.apache.spark.SerializableWritable;
import org.jspecify.annotations.Nullable;

/**
 * Keeps UGM's classes from Spark's serializer. Kryo cannot write records, and may be told to refuse
 * any class that is not registered; so it is given only bytes, and a wrapper that Spark registers.
 *
 * @param <T> what is wrapped
 */
final class Portable<T extends Serializable> implements Writable {
  private @Nullable T value;

  /** For Hadoop, which then calls {@link #readFields}. */
  private Portable() {}

  /** For caches and broadcasts, which are serialized only if they leave the memory. */
  static <T extends Serializable> SerializableWritable<Portable<T>> wrap(T value) {
    Portable<T> portable = new Portable<>();
    portable.value = value;
    return new SerializableWritable<>(portable);
  }

  static <T extends Serializable> T unwrap(SerializableWritable<Portable<T>> wrapped) {
    return Objects.requireNonNull(wrapped.value().value);
  }

  static byte[] toBytes(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  /**
   * The stream seeks classes in its caller's loader, so a library of Spark's cannot do this for us.
   */
  @SuppressWarnings({
    "unchecked",
    "TypeParameterUnusedInFormals"
  }) // Each caller reads what it wrote itself.
  static <T> T fromBytes(byte[] bytes) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("an executor has answered with another version of UGM", e);
    }
  }

  // SerializableWritable passes its own object streams.
  @Override
  public void write(DataOutput out) throws IOException {
    ((ObjectOutput) out).writeObject(value);
  }

  @Override
  @SuppressWarnings("unchecked")
  public void readFields(DataInput in) throws IOException {
    try {
      value = (T) ((ObjectInput) in).readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}

package org.slotwise.likeness;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Map;

/** The model all-MiniLM-L6-v2 on ONNX Runtime. Each call takes one core; threads may share it. */
final class Encoder implements AutoCloseable {
  static final String MODEL = "all-minilm-l6-v2-q";
  static final int DIMENSIONS = 384;

  private final OrtEnvironment runtime;
  private final OrtSession session;

  /** Throws a {@link LinkageError} where the native code does not load. */
  Encoder() throws IOException, OrtException {
    runtime = OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL);
    runtime.setTelemetry(false);
    try (var options = new OrtSession.SessionOptions();
        var model = resource(MODEL + ".onnx")) {
      options.setIntraOpNumThreads(1);
      session = runtime.createSession(model.readAllBytes(), options);
    }
  }

  static InputStream resource(String name) throws IOException {
    InputStream stream = Encoder.class.getResourceAsStream("/" + name);
    if (stream == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return stream;
  }

  /**
   * The mean of the pieces' vectors, scaled to length 1 and rounded to 16 bits. Texts go in one by
   * one, since the model quantises a batch as a whole and would let them affect each other.
   */
  short[] embed(long[] pieces) throws OrtException {
    long[] ones = new long[pieces.length];
    Arrays.fill(ones, 1);
    double[] sum = new double[DIMENSIONS];
    try (var ids = OnnxTensor.createTensor(runtime, new long[][] {pieces});
        var mask = OnnxTensor.createTensor(runtime, new long[][] {ones});
        var types = OnnxTensor.createTensor(runtime, new long[1][pieces.length]);
        var output =
            session.run(
                Map.of("input_ids", ids, "attention_mask", mask, "token_type_ids", types))) {
      FloatBuffer vectors = ((OnnxTensor) output.get(0)).getFloatBuffer();
      for (int i = 0; i < pieces.length * DIMENSIONS; i++) {
        sum[i % DIMENSIONS] += vectors.get(i);
      }
    }
    double length = Math.sqrt(Arrays.stream(sum).map(x -> x * x).sum());
    short[] rounded = new short[DIMENSIONS];
    for (int d = 0; d < DIMENSIONS; d++) {
      rounded[d] = (short) Math.round(Short.MAX_VALUE * sum[d] / length);
    }
    return rounded;
  }

  @Override
  public void close() throws OrtException {
    session.close();
  }
}

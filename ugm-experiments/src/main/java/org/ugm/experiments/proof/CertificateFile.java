package org.ugm.experiments.proof;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ugm.api.InputException;
import org.ugm.core.io.AtomicFile;

/** A certificate as JSON, with the solver that it is for. docs/proofs.md gives the format. */
public record CertificateFile(
    String solver, Map<String, String> parameters, RateCertificate certificate) {
  private static final String FORMAT = "ugm-rate-certificate";
  private static final int VERSION = 1;
  private static final String INFINITY = "infinity";
  // A certificate is about a kilobyte, and its numbers are within the range of doubles.
  private static final int MOST_BYTES = 1 << 20;
  private static final int MOST_PLACES = 400;
  private static final Set<String> KEYS =
      Set.of(
          "format",
          "version",
          "solver",
          "parameters",
          "kappa",
          "step",
          "boldMu",
          "q",
          "theta",
          "restarts",
          "rate",
          "lyapunov",
          "positivity",
          "decrease");

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  public void write(Path file) {
    Choice choice = certificate.choice();
    ObjectNode root =
        JSON.createObjectNode().put("format", FORMAT).put("version", VERSION).put("solver", solver);
    parameters.forEach(root.putObject("parameters")::put);
    root.put("kappa", certificate.kappa())
        .put("step", choice.step())
        .put("boldMu", choice.boldMu())
        .put("q", choice.q());
    if (Double.isFinite(choice.theta())) {
      root.put("theta", choice.theta());
    } else {
      root.put("theta", INFINITY);
    }
    root.put("restarts", choice.restarts()).put("rate", certificate.rate());
    put(root.putObject("lyapunov"), Inequalities.TERMS, certificate.lyapunov());
    put(root.putObject("positivity"), Inequalities.PAIRS, certificate.positivity());
    put(root.putObject("decrease"), Inequalities.PAIRS, certificate.decrease());
    AtomicFile.write(file, out -> out.write(root.toPrettyString() + "\n"));
  }

  private static void put(ObjectNode object, List<String> names, List<BigDecimal> numbers) {
    for (int i = 0; i < numbers.size(); i++) {
      object.put(names.get(i), numbers.get(i));
    }
  }

  /** Reads a file, or standard input for "-". It checks the form, and not the proof. */
  public static CertificateFile read(Path file) {
    try (InputStream in = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
      return parse(JSON.readTree(in.readNBytes(MOST_BYTES)));
    } catch (JsonProcessingException e) {
      String place = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InputException(
          file + place + ": this is not a certificate's JSON: " + e.getOriginalMessage(), e);
    } catch (NoSuchFileException e) {
      throw new InputException(file + ": no such file", e);
    } catch (IOException | InputException | NumberFormatException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static CertificateFile parse(JsonNode root) {
    if (!root.path("format").asText().equals(FORMAT)) {
      throw new InputException(
          "this is not the certificate of a rate, which 'ugm prove --output' writes without"
              + " --steps");
    }
    if (number(root, "version").compareTo(BigDecimal.valueOf(VERSION)) != 0) {
      throw new InputException(
          "the certificate has version "
              + root.get("version")
              + ", but this release reads version "
              + VERSION);
    }
    requireOnly(root, KEYS);
    if (!(root.path("solver").isTextual()
        && root.path("parameters").isObject()
        && root.path("restarts").isBoolean())) {
      throw new InputException(
          "the solver must be a text, its parameters an object, and restarts true or false");
    }
    Map<String, String> parameters = new TreeMap<>();
    root.get("parameters")
        .properties()
        .forEach(entry -> parameters.put(entry.getKey(), entry.getValue().asText()));
    double kappa = number(root, "kappa").doubleValue();
    Rehearsal.requireKappa(kappa);
    return new CertificateFile(
        root.get("solver").asText(),
        parameters,
        new RateCertificate(
            kappa,
            choice(root),
            number(root, "rate"),
            numbers(root, "lyapunov", Inequalities.TERMS),
            numbers(
                root,
                "positivity",
                Inequalities.PAIRS.subList(0, Inequalities.PAIRS_FOR_POSITIVITY)),
            numbers(root, "decrease", Inequalities.PAIRS)));
  }

  private static Choice choice(JsonNode root) {
    Choice choice =
        new Choice(
            number(root, "step").doubleValue(),
            number(root, "boldMu").doubleValue(),
            number(root, "q").doubleValue(),
            root.path("theta").asText().equals(INFINITY)
                ? Double.POSITIVE_INFINITY
                : number(root, "theta").doubleValue(),
            root.get("restarts").asBoolean());
    if (!choice.isSound()) {
      throw new InputException("no run could follow this step, boldMu, q and theta");
    }
    return choice;
  }

  private static List<BigDecimal> numbers(JsonNode root, String key, List<String> names) {
    if (!root.path(key).isObject()) {
      throw new InputException("'" + key + "' must be an object of numbers");
    }
    requireOnly(root.get(key), names);
    return names.stream().map(name -> number(root.get(key), name)).toList();
  }

  private static void requireOnly(JsonNode object, Collection<String> keys) {
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      if (!keys.contains(entry.getKey())) {
        throw InputException.unknown("key", entry.getKey(), new TreeSet<>(keys));
      }
    }
  }

  private static BigDecimal number(JsonNode object, String key) {
    JsonNode node = object.path(key);
    if (!node.isNumber() || Math.abs((long) node.decimalValue().scale()) > MOST_PLACES) {
      throw new InputException(
          "'" + key + "' must be a number of at most " + MOST_PLACES + " places");
    }
    return node.decimalValue();
  }
}

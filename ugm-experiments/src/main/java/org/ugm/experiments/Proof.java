package org.ugm.experiments;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.PluginSource;
import org.ugm.api.Solver;
import org.ugm.core.io.Text;
import org.ugm.experiments.proof.CertificateFile;
import org.ugm.experiments.proof.Choice;
import org.ugm.experiments.proof.Claim;
import org.ugm.experiments.proof.RateCertificate;
import org.ugm.experiments.proof.RateSearch;
import org.ugm.experiments.proof.Rehearsal;

/**
 * The rate that a solver with constant q and θ is proved to keep, on every smooth and strongly
 * convex function of one condition number. It is a rate of f − f* and of ‖x − x*‖², up to a
 * constant factor.
 *
 * <pre>{@code
 * Proof.of(new MySolver(), 100).assertProved();
 * }</pre>
 */
public final class Proof {
  private final String solver;
  private final Map<String, String> parameters;
  private final double kappa;
  private final Choice choice;
  private final OptionalDouble claimedRate;
  private final @Nullable RateCertificate certificate;
  private final String failure;

  private Proof(
      String solver,
      Map<String, String> parameters,
      double kappa,
      Choice choice,
      OptionalDouble claimedRate,
      @Nullable RateCertificate certificate,
      String failure) {
    this.solver = solver;
    this.parameters = parameters;
    this.kappa = kappa;
    this.choice = choice;
    this.claimedRate = claimedRate;
    this.certificate = certificate;
    this.failure = failure;
  }

  /** Proves a solver with its default parameters. */
  public static Proof of(Solver solver, double kappa) {
    return of(solver, Map.of(), kappa);
  }

  /**
   * Finds the best rate that a quadratic Lyapunov function proves, and checks it in exact
   * arithmetic.
   *
   * @throws InputException if the schedule looks at the function, or varies with k
   */
  public static Proof of(Solver solver, Map<String, ?> parameters, double kappa) {
    Map<String, String> texts = new TreeMap<>();
    parameters.forEach((key, value) -> texts.put(key, String.valueOf(value)));
    Rehearsal rehearsal = new Rehearsal(solver, texts, kappa);
    Choice choice = rehearsal.constantChoice();
    return new Proof(
        solver.name(),
        texts,
        kappa,
        choice,
        rehearsal.claimedRate(),
        new RateSearch(kappa, choice).best().orElse(null),
        choice.quadraticRate(kappa) >= 1
            ? "no rate below 1 can be proved: it fails to converge even on a quadratic"
            : "no rate below 1 is proved: no Lyapunov function of this kind was found");
  }

  /**
   * Checks a saved certificate in exact arithmetic. If its solver is among the plugins, that must
   * also still make the choices that the file is about, and its claim is held against the rate.
   *
   * @throws InputException if the file is no certificate
   */
  public static Proof check(Path file, PluginSource plugins) {
    CertificateFile saved = CertificateFile.read(file);
    RateCertificate certificate = saved.certificate();
    Optional<Rehearsal> rehearsal =
        plugins.all(Solver.class).stream()
            .filter(solver -> solver.name().equals(saved.solver()))
            .findFirst()
            .map(solver -> new Rehearsal(solver, saved.parameters(), certificate.kappa()));
    Optional<String> fault =
        Optional.of("its rate is not below 1")
            .filter(text -> certificate.rate().doubleValue() >= 1)
            .or(certificate::fault)
            .or(() -> rehearsal.flatMap(run -> mismatch(run, saved)));
    return new Proof(
        rehearsal.isPresent() ? saved.solver() : "",
        saved.parameters(),
        certificate.kappa(),
        certificate.choice(),
        rehearsal.map(Rehearsal::claimedRate).orElse(OptionalDouble.empty()),
        fault.isEmpty() ? certificate : null,
        "the certificate is rejected: " + fault.orElse(""));
  }

  private static Optional<String> mismatch(Rehearsal rehearsal, CertificateFile saved) {
    try {
      return rehearsal.constantChoice().equals(saved.certificate().choice())
          ? Optional.empty()
          : Optional.of("its q, theta and steps are not those that " + saved.solver() + " chooses");
    } catch (InputException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** The solver's name; empty for a certificate whose solver is not at hand. */
  public Optional<String> solver() {
    return Optional.of(solver).filter(name -> !name.isEmpty());
  }

  public double kappa() {
    return kappa;
  }

  public double q() {
    return choice.q();
  }

  public double theta() {
    return choice.theta();
  }

  /** The iteration in words: q and θ, and any step that is not the usual one. */
  public String schedule() {
    return choice.describe(kappa);
  }

  /** The proved rate; empty if none under 1 is. */
  public OptionalDouble rate() {
    return certificate == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(certificate.rate().doubleValue());
  }

  /**
   * The rate of the solver's guarantee, as one of squared distances; empty if it has none for all
   * functions.
   */
  public OptionalDouble claimedRate() {
    return claimedRate;
  }

  /** The rate on the worst quadratic, which no proof can beat. */
  public double quadraticRate() {
    return choice.quadraticRate(kappa);
  }

  /** The Lyapunov function, rounded, in x − x*, z − x*, g = ∇f(x)/L and f = (f(x) − f*)/L. */
  public Optional<String> lyapunovFunction() {
    return Optional.ofNullable(certificate).map(RateCertificate::formula);
  }

  /**
   * Whether a rate under 1 is proved, and reaches the claimed one if there is any. The claim's own
   * quantity and constant are left to {@link Conformance}.
   */
  public boolean isProved() {
    return certificate != null
        && (claimedRate.isEmpty()
            || Claim.isReached(claimedRate.getAsDouble(), rate().orElseThrow()));
  }

  /** Throws an {@link AssertionError} with the verdict, unless {@link #isProved}. */
  public void assertProved() {
    if (!isProved()) {
      throw new AssertionError(toString());
    }
  }

  /**
   * Writes the certificate, for {@link #check}.
   *
   * @throws InputException if there is no rate
   */
  public void save(Path file) {
    if (certificate == null || solver.isEmpty()) {
      throw new InputException("there is no certificate of a known solver to write to " + file);
    }
    new CertificateFile(solver, parameters, certificate).write(file);
  }

  /** The verdict, as a sentence. */
  public String message() {
    if (certificate == null) {
      return failure;
    }
    String rate = certificate.rate().toPlainString();
    if (isProved()) {
      return "proved: V shrinks by "
          + rate
          + " at every step, as checked in exact rational arithmetic";
    }
    double claimed = claimedRate.orElseThrow();
    return "the claimed rate "
        + Text.number(claimed, 9)
        + " is not reached: the certificate is for "
        + rate
        + (Claim.isReached(claimed, quadraticRate())
            ? ", though no quadratic refutes the claim"
            : ", and on a quadratic the rate is " + Text.number(quadraticRate(), 9));
  }

  @Override
  public String toString() {
    return solver().orElse("the schedule")
        + " at kappa = "
        + Text.number(kappa, 9)
        + ": "
        + message();
  }
}

package org.lagoon.ui.internal.files;

/** What a new model can start from. */
public enum ModelTemplate {
  ONE_SPECIES(
      "One species",
      """
      // One species that limits itself: Ricker's map.
      param r = 1.5 in 0.1..4
      param K = 1 in 0.1..5

      x(n+1) = x(n) * exp(r*(1 - x(n)/K))

      init x = 0.1
      """),
  DELAY(
      "One species with a delay",
      """
      // Crowding acts some generations late.
      param r = 0.9 in 0.1..2
      param lag = 1 in 0..10

      x(n+1) = x(n) * exp(r*(1 - x(n - lag)))

      init x = 0.1
      """),
  PREDATOR_PREY(
      "Predator and prey",
      """
      // Prey x and predator y, with a saturating response.
      param r = 1 in 0.1..3
      param attack = 1.5 in 0..4
      param death = 0.4 in 0..1

      let eaten = attack*x(n)/(1 + x(n))

      x(n+1) = x(n) * exp(r*(1 - x(n)) - attack*y(n)/(1 + x(n)))
      y(n+1) = y(n) * exp(-death + eaten)

      init x = 0.5, y = 0.2
      """),
  COMPETITION(
      "Competitors in a seasonal world",
      """
      // Two competitors, whose growth rates follow the seasons.
      param amplitude = 0.2 in 0..1
      param period = 12 in 2..52

      let season(n) = amplitude*sin(2*pi*n/period)

      x(n+1) = x(n) * exp(0.8 + season(n) - x(n) - 0.4*y(n))
      y(n+1) = y(n) * exp(0.7 - season(n) - 0.5*x(n) - y(n))

      init low: x = 0.05, y = 0.1
      init high: x = 1.5, y = 1
      """),
  MEMORY(
      "A distributed delay",
      """
      // Crowding is the mean density of the last few generations.
      param r = 0.8 in 0.1..3
      param m = 3 in 0..20

      x(n+1) = x(n) * exp(r*(1 - sum(l = 0..m, x(n-l))/(m + 1)))

      init x = 0.1
      """),
  CONTINUOUS(
      "A delay differential equation",
      """
      // Hutchinson's equation. Lagoon makes a difference equation of it, with this step.
      param r = 1.4 in 0.1..3
      param tau = 1 in 0..2
      step 0.1

      x'(t) = r*x(t) * (1 - x(t - tau))

      init x = 0.1
      """),
  EMPTY("Empty", "");

  private final String title;
  private final String text;

  ModelTemplate(String title, String text) {
    this.title = title;
    this.text = text;
  }

  public String title() {
    return title;
  }

  public String text() {
    return text;
  }
}

package dev.skerry.algorithm.polar;

import dev.skerry.numeric.Maths;
import java.util.Arrays;

/** Fixed borders that cut the sphere's positive part into sectors of equal area. */
final class Borders {
  private final int divisions;

  /** For each angle, its divisions + 1 borders from 0 to pi/2. */
  private final double[][] borders;

  Borders(int angles, int divisions) {
    this.divisions = divisions;
    borders = new double[angles][divisions + 1];
    for (int j = 0; j < angles; j++) {
      for (int k = 1; k <= divisions; k++) {
        borders[j][k] = angleBelow((double) k / divisions, angles - 1 - j);
      }
    }
  }

  int divisions() {
    return divisions;
  }

  int sectors() {
    return (int) StrictMath.pow(divisions, borders.length);
  }

  int owner(double[] angles) {
    int sector = 0;
    for (int j = 0; j < borders.length; j++) {
      int k = 0;
      while (k + 1 < divisions && angles[j] >= borders[j][k + 1]) {
        k++;
      }
      sector = sector * divisions + k;
    }
    return sector;
  }

  double[] centre(int sector) {
    int[] place = place(sector);
    double[] centre = new double[place.length];
    Arrays.setAll(centre, j -> (borders[j][place[j]] + borders[j][place[j] + 1]) / 2);
    return centre;
  }

  /** The sector's part when a population is cut into equal runs along one angle after the other. */
  int size(int sector, int population) {
    int size = population;
    for (int k : place(sector)) {
      size = Maths.share(size, divisions, k);
    }
    return size;
  }

  private int[] place(int sector) {
    int[] place = new int[borders.length];
    for (int j = place.length - 1, rest = sector; j >= 0; j--, rest /= divisions) {
      place[j] = rest % divisions;
    }
    return place;
  }

  /** The angle below which the given share of the area lies, when area grows as sin^power. */
  private static double angleBelow(double share, int power) {
    double wanted = share * area(Math.PI / 2, power);
    double angle = Math.PI / 4;
    for (double step = Math.PI / 8; step > 1e-16; step /= 2) {
      angle += area(angle, power) < wanted ? step : -step;
    }
    return angle;
  }

  private static double area(double angle, int power) {
    if (power < 2) {
      return power == 0 ? angle : 1 - StrictMath.cos(angle);
    }
    double edge = Maths.pow(StrictMath.sin(angle), power - 1) * StrictMath.cos(angle);
    return ((power - 1) * area(angle, power - 2) - edge) / power;
  }
}

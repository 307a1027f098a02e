/* Lemke's method in floating point, by Siconos Numerics. */
#include "driver.h"
#include <LCP_Solvers.h>
#include <LinearComplementarityProblem.h>
#include <NumericsMatrix.h>
#include <SolverOptions.h>
#include <lcp_cst.h>

int main(void) {
  int n, info;
  require(scanf("%d", &n) == 1, "no order");
  NumericsMatrix *M = NM_create(NM_DENSE, n, n);
  double *q = calloc(3 * n, sizeof(double)), *z = q + n, *w = z + n;
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) require(scanf("%lf", &M->matrix0[j * n + i]) == 1, "short M");
  for (int i = 0; i < n; i++) require(scanf("%lf", &q[i]) == 1, "short q");

  LinearComplementarityProblem problem = {n, M, q};
  SolverOptions *options = solver_options_create(SICONOS_LCP_LEMKE);
  options->iparam[SICONOS_IPARAM_MAX_ITER] = 1 << 30;
  double began = seconds_now();
  lcp_lexicolemke(&problem, z, w, &info, options);
  double seconds = seconds_now() - began;
  require(info == 0, "no solution");

  /* Siconos does not count the pivot that brings z0 in. */
  printf("%d\n%.9f\n", options->iparam[SICONOS_IPARAM_ITER_DONE] + 1, seconds);
  for (int i = 0; i < n; i++) printf("%.17g\n", z[i]);
  return 0;
}

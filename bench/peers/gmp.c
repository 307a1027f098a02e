/* Lemke's method by integer pivoting on GMP, for problems without ties.
 * The tableau is condensed: det * basic[i] = T(i, n + 1) + the sum of T(i, j) * nonbasic[j].
 * Variable 2i is w_i and 2i + 1 is z_i. */
#include "driver.h"
#include <gmp.h>

#define T(i, j) cells[(i) * (n + 2) + (j)]
#define Z0 1

static int n, *basic, *nonbasic;
static mpz_t *cells, det, left, right;

static void pivot(int r, int s) {
  int negative = mpz_sgn(T(r, s)) < 0;
  if (negative) mpz_neg(T(r, s), T(r, s));
  for (int j = 0; j < n + 2; j++)
    if (j != s && !negative) mpz_neg(T(r, j), T(r, j));
  for (int i = 0; i < n; i++) {
    if (i == r) continue;
    for (int j = 0; j < n + 2; j++) {
      if (j == s) continue;
      mpz_mul(left, T(i, j), T(r, s));
      mpz_addmul(left, T(i, s), T(r, j));
      mpz_divexact(T(i, j), left, det);
    }
    if (negative) mpz_neg(T(i, s), T(i, s));
  }
  mpz_swap(T(r, s), det);
  if (negative) mpz_neg(T(r, s), T(r, s));
  int entering = nonbasic[s];
  nonbasic[s] = basic[r];
  basic[r] = entering;
}

static int blocking_row(int s) {
  int best = -1;
  for (int i = 0; i < n; i++) {
    if (mpz_sgn(T(i, s)) >= 0) continue;
    if (best >= 0) {
      mpz_mul(left, T(i, n + 1), T(best, s));
      mpz_mul(right, T(best, n + 1), T(i, s));
    }
    if (best < 0 || mpz_cmp(left, right) > 0) best = i;
  }
  return best;
}

static int lemke(void) {
  int r = 0, s = n, pivots = 0;
  for (int i = 1; i < n; i++)
    if (mpz_cmp(T(i, n + 1), T(r, n + 1)) <= 0) r = i;
  if (mpz_sgn(T(r, n + 1)) >= 0) return 0;
  for (;;) {
    int leaving = basic[r];
    pivot(r, s);
    pivots++;
    if (leaving == Z0) return pivots;
    for (s = 0; nonbasic[s] != (leaving ^ 1);) s++;
    r = blocking_row(s);
    require(r >= 0, "a ray");
  }
}

int main(void) {
  require(scanf("%d", &n) == 1, "no order");
  cells = malloc(n * (n + 2) * sizeof(mpz_t));
  basic = malloc((2 * n + 1) * sizeof(int));
  nonbasic = basic + n;
  for (int k = 0; k < n * (n + 2); k++) mpz_init_set_ui(cells[k], 1);
  for (int i = 0; i < n; i++)
    for (int j = 0; j < n; j++) require(gmp_scanf("%Zd", T(i, j)) == 1, "short M");
  for (int i = 0; i < n; i++) {
    require(gmp_scanf("%Zd", T(i, n + 1)) == 1, "short q");
    basic[i] = 2 * i + 2;
    nonbasic[i] = 2 * i + 3;
  }
  nonbasic[n] = Z0;
  mpz_inits(det, left, right, NULL);
  mpz_set_ui(det, 1);

  double began = seconds_now();
  int pivots = lemke();
  printf("%d\n%.9f\n", pivots, seconds_now() - began);

  mpq_t value;
  mpq_init(value);
  for (int k = 1; k <= n; k++) {
    mpq_set_ui(value, 0, 1);
    for (int i = 0; i < n; i++) {
      if (basic[i] != 2 * k + 1) continue;
      mpq_set_num(value, T(i, n + 1));
      mpq_set_den(value, det);
      mpq_canonicalize(value);
    }
    gmp_printf("%Qd\n", value);
  }
  return 0;
}

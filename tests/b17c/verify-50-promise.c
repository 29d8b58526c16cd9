#include "fr-promise-table.h"

#include <gsl/gsl_errno.h>
#include <stdio.h>

#define ROWS G_N_ELEMENTS (fr_promise_table)

int
main (void)
{
  FrVerdicts verdicts[ROWS];

  gsl_set_error_handler_off ();
  printf (
      "## The promise check\n\n"
      "How many times as often as 1/T each rule's flood is exceeded, for a GEV parent and a GEV fit by\n"
      "L-moments. Each cell has Freshet's mean over %d synthetic records, with its standard error, and in\n"
      "brackets the value from an independent NumPy program with as many records, whose error is about the "
      "same.\n"
      "The parent's L-CV is %.1f; the other program's is not recorded, and moves the corrected flood "
      "most.\n\n"
      "| τ₃ | n | T | Standard | Corrected | UNCODE, `lmom` | `bootstrap` | `bayes` |\n"
      "|--:|--:|--:|---|---|---|---|---|\n",
      FR_TABLE_RECORDS, FR_TABLE_LCV);
  for (gsize i = 0; i < ROWS; i++)
    {
      const FrPromiseRow *row = &fr_promise_table[i];
      fr_promise_row_run (row, FR_TABLE_RECORDS, FR_TABLE_RULES, verdicts[i]);
      printf ("| %.2f | %u | %.0f |", row->t3, row->years, row->period);
      for (int r = 0; r < FR_TABLE_RULES; r++)
        printf (" %.2f ± %.2f (%.1f) |", verdicts[i][r][0].ratio, verdicts[i][r][0].error, row->ratios[r]);
      printf ("\n");
    }

  printf ("\nThe share of the same records whose 90%% band holds the true flood, with a standard error of "
          "about 1%%:\n\n"
          "| τ₃ | n | T | `lmom` | `bootstrap` | `bayes` |\n"
          "|--:|--:|--:|--:|--:|--:|\n");
  for (gsize i = 0; i < ROWS; i++)
    printf ("| %.2f | %u | %.0f | %.0f%% | %.0f%% | %.0f%% |\n", fr_promise_table[i].t3,
            fr_promise_table[i].years, fr_promise_table[i].period, 100 * verdicts[i][2][0].coverage,
            100 * verdicts[i][3][0].coverage, 100 * verdicts[i][4][0].coverage);
  return 0;
}

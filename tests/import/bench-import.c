/* Writes synthetic 15-minute flows, imports them, and prints the time and the memory that it took.
 *
 *   bench-import YEARS csv|rdb FILE
 */
#include "fr-import.h"

#include <glib/gstdio.h>
#include <math.h>
#include <time.h>

#define STEP 900

static void
write_flows (FILE *file, gint64 rows, gboolean rdb)
{
  gint64 start;
  fr_time_from_date ((FrDate){ 1720, 10, 1, 0 }, &start);
  fputs (rdb ? "agency_cd\tsite_no\tdatetime\ttz_cd\t1_00060\t1_00060_cd\n" : "time,flow (m3/s)\n", file);
  for (gint64 i = 0; i < rows; i++)
    {
      const char *time = FR_TIME (start + i * STEP, FR_PRECISION_SECOND);
      fprintf (file, rdb ? "USGS\t01000001\t%.10s %.5s\tEST\t%.2f\tA\n" : "%.10s %.8s,%.2f\n", time,
               time + 11, 1000 + 900 * sin ((double) i / 997));
    }
}

int
main (int argc, char **argv)
{
  FILE *file = argc == 4 ? g_fopen (argv[3], "wbx") : NULL;
  if (!file)
    {
      g_printerr ("Usage: bench-import YEARS csv|rdb NEW-FILE\n");
      return 2;
    }
  write_flows (file, (gint64) (g_ascii_strtod (argv[1], NULL) * FR_YEAR / STEP),
               g_str_equal (argv[2], "rdb"));
  long size = ftell (file);
  fclose (file);

  g_autoptr (GError) error = NULL;
  clock_t start = clock ();
  g_autoptr (FrRecord) record = fr_import_file (argv[3], NULL, &error);
  double seconds = (double) (clock () - start) / CLOCKS_PER_SEC;
  g_remove (argv[3]);
  g_assert_no_error (error);

  g_autofree char *status = NULL; /* only Linux has it */
  const char *peak =
      g_file_get_contents ("/proc/self/status", &status, NULL, NULL) ? strstr (status, "VmHWM:") : NULL;
  g_print ("%u rows, %.0f MB of text: %.1f s of CPU, %.0f MB of memory\n", record->flows->len,
           (double) size / 1e6, seconds,
           peak ? g_ascii_strtod (peak + strlen ("VmHWM:"), NULL) * 1024 / 1e6 : (double) NAN);
  return 0;
}

/* A record in one line, so that a test can state the whole of what a file should give:
 *
 *   KIND UNIT | YEAR=FLOW[flags] … | LINES SET ASIDE | WARNINGS
 *
 * An error is "ask: MESSAGE" or "error: MESSAGE", and a test gives a part of the message. */
#pragma once

#include "fr-import.h"
#include "fr-number.h"
#include "fr-test.h"

#include <string.h>

static inline char *
fr_test_describe (const FrRecord *record)
{
  GString *text = g_string_new (record->undated   ? "undated"
                                : record->elapsed ? "elapsed"
                                                  : fr_record_kinds[record->kind]);
  g_string_append_printf (text, "%s%s |", record->unit ? " " : "", record->unit ? record->unit : "");
  for (guint i = 0; i < record->peaks->len; i++)
    {
      const FrPeak *peak = &g_array_index (record->peaks, FrPeak, i);
      g_autofree char *flags = fr_peak_flags_join (peak->flags, FALSE, ",");
      g_string_append_printf (text, " %d=%s%s%s%s", peak->year, FR_ASCII (peak->flow), *flags ? "[" : "",
                              flags, *flags ? "]" : "");
    }
  for (guint i = 0; i < record->times->len; i++)
    {
      gint64 time = g_array_index (record->times, gint64, i);
      g_string_append_printf (text, " %.16s=%s",
                              record->elapsed
                                  ? FR_ASCII ((double) time / FR_HOUR)
                                  : FR_TIME (time, time % FR_DAY ? FR_PRECISION_SECOND : FR_PRECISION_DAY),
                              FR_ASCII (g_array_index (record->flows, double, i)));
    }
  g_string_append (text, " |");
  for (guint i = 0; i < record->set_aside->len; i++)
    for (guint line = g_array_index (record->set_aside, FrSetAside, i).line;
         line <= g_array_index (record->set_aside, FrSetAside, i).last_line; line++)
      g_string_append_printf (text, " %u", line);
  g_string_append (text, " |");
  for (guint i = 0; i < record->warnings->len; i++)
    g_string_append_printf (text, " %s", ((FrWarning *) record->warnings->pdata[i])->code);
  return g_string_free (text, FALSE);
}

static inline void
fr_test_expect (GBytes *bytes, const char *path, const FrImportOptions *options, const char *expected)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FrRecord) record =
      bytes ? fr_import_bytes (bytes, path, options, &error) : fr_import_file (path, options, &error);
  g_autofree char *got =
      record ? fr_test_describe (record)
             : g_strconcat (error->code == FR_ERROR_AMBIGUOUS ? "ask: " : "error: ", error->message, NULL);
  const char *phrase = strstr (expected, ": ");
  if (record || !phrase ? !g_str_equal (got, expected) : *got != *expected || !strstr (got, phrase + 2))
    {
      g_test_message ("%s\n     got %s\nexpected %s", path, got, expected);
      g_test_fail ();
    }
}

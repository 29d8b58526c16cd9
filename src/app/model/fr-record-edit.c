#include "fr-record-edit.h"

#include "fr-number.h"
#include "fr-text.h"
#include "fr-unit.h"

#include <math.h>

#define WHEN(row) g_strdelimit (FR_TIME ((row).time, (row).precision), "T", ' ')

/* With its unit, since a note is not converted when results are shown in another. */
static char *
describe_flow (const FrRecord *record, double flow)
{
  return g_strjoin (" ", FR_NUMBER (flow), fr_unit_symbol (record->unit), NULL);
}

static guint
count_rows (const FrRecord *record)
{
  return record->kind == FR_RECORD_SERIES ? record->times->len : record->peaks->len;
}

FrPeak
fr_edit_get_row (const FrRecord *record, guint row)
{
  if (record->kind != FR_RECORD_SERIES)
    return g_array_index (record->peaks, FrPeak, row);
  gint64 time = g_array_index (record->times, gint64, row);
  return (FrPeak){ .flow = g_array_index (record->flows, double, row),
                   .time = time,
                   .precision = time % FR_DAY ? FR_PRECISION_SECOND : FR_PRECISION_DAY };
}

static void
unshare (GArray **array)
{
  g_autoptr (GArray) shared = *array;
  *array = g_array_copy (shared);
}

static FrRecord *
copy_record (const FrProject *project)
{
  FrRecord *record = fr_record_copy (fr_project_get_record (project));
  if (record->kind == FR_RECORD_SERIES)
    {
      unshare (&record->times);
      unshare (&record->flows);
    }
  return record;
}

static void
note_deleted_peak (FrRecord *record, const FrPeak *peak)
{
  gboolean edited = (peak->flags & FR_PEAK_EDITED) != 0;
  if (edited && isnan (peak->original))
    return;

  g_autofree char *flow = describe_flow (record, edited ? peak->original : peak->flow);
  g_autofree char *reason =
      /* Translators: a flow with its unit, and a year. */
      g_strdup_printf (_ ("The flow of %s in %d was deleted by the user."), flow, peak->year);
  if (peak->line)
    fr_record_set_aside (record, peak->line, reason);
  else
    fr_warn (record->warnings, "edited", "%s", reason);
}

static void
delete_rows (FrRecord *record, const guint *rows, guint count)
{
  gboolean series = record->kind == FR_RECORD_SERIES;
  FrPeak first = fr_edit_get_row (record, rows[0]), last = fr_edit_get_row (record, rows[count - 1]);
  guint kept = 0, next = 0;

  for (guint row = 0; row < count_rows (record); row++)
    if (next < count && row == rows[next])
      {
        if (!series)
          note_deleted_peak (record, &g_array_index (record->peaks, FrPeak, row));
        next++;
      }
    else if (series)
      {
        g_array_index (record->times, gint64, kept) = g_array_index (record->times, gint64, row);
        g_array_index (record->flows, double, kept++) = g_array_index (record->flows, double, row);
      }
    else
      g_array_index (record->peaks, FrPeak, kept++) = g_array_index (record->peaks, FrPeak, row);

  g_array_set_size (series ? record->times : record->peaks, kept);
  if (!series)
    return;
  g_array_set_size (record->flows, kept);
  if (count == 1)
    /* Translators: the first %s is a date. */
    fr_warn (record->warnings, "edited", _ ("The flow of %s was deleted by the user."), WHEN (first));
  else
    fr_warn (record->warnings, "edited", _ ("The user deleted flows between %s and %s, %s in all."),
             WHEN (first), WHEN (last), FR_NUMBER (count));
}

gboolean
fr_edit_delete_rows (FrProject *project, const GArray *rows, GError **error)
{
  if (rows->len >= count_rows (fr_project_get_record (project)))
    return fr_fail (error, FR_ERROR_INPUT, _ ("The record must keep at least one flow."));

  g_autoptr (FrRecord) record = copy_record (project);
  if (rows->len > 0)
    {
      delete_rows (record, (const guint *) rows->data, rows->len);
      fr_project_set_record (project, record);
    }
  return TRUE;
}

static void
change_series_flow (FrRecord *record, guint row, double flow)
{
  FrPeak old = fr_edit_get_row (record, row);
  g_autofree char *from = describe_flow (record, old.flow), *to = describe_flow (record, flow);
  g_array_index (record->flows, double, row) = flow;
  /* Translators: the first %s is a date. */
  fr_warn (record->warnings, "edited", _ ("The flow of %s was changed by the user from %s to %s."),
           WHEN (old), from, to);
}

static void
change_peak_flow (FrPeak *peak, double flow)
{
  if (!(peak->flags & FR_PEAK_EDITED))
    peak->original = peak->flow;
  peak->flow = flow;
  peak->flags = flow == peak->original ? peak->flags & ~FR_PEAK_EDITED : peak->flags | FR_PEAK_EDITED;
}

static gboolean
add_row (FrRecord *record, guint *row, FrPeak values, GError **error)
{
  gboolean annual = record->kind == FR_RECORD_ANNUAL;
  for (*row = count_rows (record); *row > 0; (*row)--)
    {
      FrPeak before = fr_edit_get_row (record, *row - 1);
      if (!annual && before.time == values.time)
        return fr_fail (error, FR_ERROR_INPUT, _ ("The record already has a flow for %s."), WHEN (values));
      if (annual ? before.year <= values.year : before.time < values.time)
        break;
    }
  if (record->kind == FR_RECORD_PEAKS
      && (values.time < record->span.start || values.time >= record->span.end))
    return fr_fail (error, FR_ERROR_INPUT,
                    _ ("%s is outside the period of the record. Enter it as a historical flood."),
                    WHEN (values));
  if (record->kind == FR_RECORD_SERIES)
    {
      g_array_insert_val (record->times, *row, values.time);
      g_array_insert_val (record->flows, *row, values.flow);
      /* Translators: the first %s is a date. */
      fr_warn (record->warnings, "edited", _ ("The flow of %s was added by the user."), WHEN (values));
      return TRUE;
    }

  FrPeak peak = { annual ? values.year : fr_water_year_of (record->water_year, values.time, values.precision),
                  values.flow,
                  annual ? 0 : values.time,
                  annual ? FR_PRECISION_NONE : values.precision,
                  FR_PEAK_EDITED,
                  .original = NAN };
  g_array_insert_val (record->peaks, *row, peak);
  return TRUE;
}

gboolean
fr_edit_set_row (FrProject *project, guint *row, FrPeak values, GError **error)
{
  const FrRecord *before = fr_project_get_record (project);
  FrPeak old = *row == FR_NEW_ROW ? (FrPeak){ 0 } : fr_edit_get_row (before, *row);
  gboolean stays = *row != FR_NEW_ROW
                   && (before->kind == FR_RECORD_ANNUAL ? old.year == values.year : old.time == values.time);
  if (stays && old.flow == values.flow)
    return TRUE;

  g_autoptr (FrRecord) record = copy_record (project);
  if (stays && record->kind == FR_RECORD_SERIES)
    change_series_flow (record, *row, values.flow);
  else if (stays)
    change_peak_flow (&g_array_index (record->peaks, FrPeak, *row), values.flow);
  else
    {
      /* A row that moves is one deleted and one added, so that both are on record. */
      if (*row != FR_NEW_ROW)
        delete_rows (record, row, 1);
      if (!add_row (record, row, values, error))
        return FALSE;
      if (record->kind != FR_RECORD_SERIES)
        g_array_index (record->peaks, FrPeak, *row).flags |= old.flags;
    }
  fr_project_set_record (project, record);
  return TRUE;
}

static gboolean
list_year (FrProject *project, const char *key, int year, gboolean listed, GError **error)
{
  const FrValue *old = fr_project_get (project, key);
  g_autofree FrEntry *entries = g_new (FrEntry, old->rows + 1);
  guint count = 0;

  for (guint row = 0; row <= old->rows; row++)
    {
      double other = fr_value_number (old, row, 0);
      if (listed && !(other <= year))
        {
          entries[count++] = (FrEntry){ .number = year };
          listed = FALSE;
        }
      if (row < old->rows && other != year)
        entries[count++] = (FrEntry){ .number = other };
    }
  g_autoptr (FrValue) value = fr_value_new (old->setting, entries, count, error);
  if (value)
    fr_project_set_value (project, value);
  return value != NULL;
}

gboolean
fr_edit_use_year (FrProject *project, int year, gboolean incomplete, gboolean used, GError **error)
{
  gboolean kept_alone = !fr_project_get_flag (project, "record.keep-incomplete")
                        && (incomplete || fr_project_lists (project, "record.keep", year));
  return list_year (project, "record.exclude", year, !used && !kept_alone, error)
         && list_year (project, "record.keep", year, used && kept_alone, error);
}

void
fr_edit_set_name (FrProject *project, const char *name)
{
  g_autoptr (FrRecord) record = fr_record_copy (fr_project_get_record (project));
  g_free (record->name);
  record->name = name && *name ? fr_text_clean (name) : NULL;
  fr_project_set_record (project, record);
}

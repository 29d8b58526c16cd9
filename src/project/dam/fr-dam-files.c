#include "fr-dam-files.h"

#include "fr-reservoir-units.h"
#include "fr-reservoir.h"
#include "fr-side-file.h"

#include <math.h>

/* How a column is known: by the start of a word of its header, or else by its unit. */
typedef struct
{
  const char *starts[12];
  const FrUnit *(*find_unit) (const char *header);
} Role;

static const Role reservoir_roles[] = {
  { { "level", "elev", "stage", "height", "cota", "quota", "nivel", "livello" }, fr_level_unit_in_header },
  { { "stor", "vol", "capac", "almac", "invaso" }, fr_storage_unit_in_header },
  { { "outflow", "disch", "release", "flow", "caudal", "descarga", "gasto", "portata" },
    fr_outflow_unit_in_header },
};

static const Role volume_roles[] = { { { "year", "wy", "ano", "anno" } },
                                     { { "vol" }, fr_storage_unit_in_header } };

static gboolean
has_word (const char *header, const char *const *starts)
{
  g_auto (GStrv) words = fr_header_words (header);
  for (char **word = words; *word; word++)
    for (const char *const *start = starts; *start; start++)
      if (g_str_has_prefix (*word, *start))
        return TRUE;
  return FALSE;
}

static double
get_cell (const FrNumberTable *table, guint row, guint column)
{
  return table->cells[(gsize) row * table->columns + column];
}

static gboolean
has_numbers (const FrNumberTable *table, guint column)
{
  for (guint row = 0; row < table->rows; row++)
    if (!isnan (get_cell (table, row, column)))
      return TRUE;
  return FALSE;
}

/* The column that suits `role` best: -1 if none does, and -2 if several do equally. */
static int
find_column (const FrNumberTable *table, const Role *role)
{
  int found = -1, best = 0;
  for (guint column = 0; column < table->columns; column++)
    {
      const char *header = table->headers[column];
      int merit = has_word (header, role->starts) + (role->find_unit && role->find_unit (header));
      if (merit == 0 || !has_numbers (table, column))
        continue;
      merit = role->find_unit && role->find_unit (header) ? 2 : 1;
      merit += has_word (header, (const char *const[]){ "total", NULL }) ? 2 : 0;
      if (merit >= best)
        found = merit > best ? (int) column : -2;
      best = MAX (best, merit);
    }
  return found;
}

/* By their headers.  If the table has no other numbers, those that are not named come in order. */
static gboolean
find_columns (const FrNumberTable *table, const Role *roles, guint count, guint *columns)
{
  g_autofree gboolean *taken = g_new0 (gboolean, table->columns);
  guint numeric = 0, next = 0;
  for (guint column = 0; column < table->columns; column++)
    numeric += has_numbers (table, column);

  for (guint i = 0; i < count; i++)
    {
      int found = roles ? find_column (table, &roles[i]) : -1;
      columns[i] = found < 0 || taken[found] ? G_MAXUINT : (guint) found;
      if (found >= 0)
        taken[found] = TRUE;
    }
  for (guint i = 0; i < count; i++)
    if (columns[i] == G_MAXUINT)
      {
        if (numeric != count)
          return FALSE;
        while (taken[next] || !has_numbers (table, next))
          next++;
        columns[i] = next++;
      }
  return TRUE;
}

static gboolean
refuse_row (const FrNumberTable *table, guint row, const char *path, const char *reason, GError **error)
{
  return fr_fail (error, FR_ERROR_INPUT, _ ("%s, line %u (row %u of the table): %s"), path, table->lines[row],
                  row + 1, reason);
}

/* Takes `entries`.  What the setting refuses is a fault of the file, not of the call. */
static gboolean
store (FrProject *project, const char *key, FrEntry *entries, guint rows, const char *path, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autoptr (FrValue) value = fr_value_new (fr_setting_find (key), entries, rows, &cause);
  g_free (entries);
  if (!value)
    return fr_fail (error, FR_ERROR_INPUT, "%s: %s", path, cause->message);
  fr_project_set_value (project, value);
  return TRUE;
}

static gboolean
check_cells (const FrNumberTable *table, const guint *columns, guint count, const char *path, GError **error)
{
  for (guint row = 0; row < table->rows; row++)
    for (guint i = 0; i < count; i++)
      if (!isfinite (get_cell (table, row, columns[i])))
        {
          g_autofree char *reason = g_strdup_printf (_ ("Column %u does not hold a number."), columns[i] + 1);
          return refuse_row (table, row, path, reason, error);
        }
  return TRUE;
}

static gboolean
store_columns (FrProject *project, const char *key, const FrNumberTable *table, const guint *columns,
               guint count, const char *path, GError **error)
{
  FrEntry *entries = g_new0 (FrEntry, (gsize) table->rows * count);
  for (guint i = 0; i < table->rows * count; i++)
    entries[i].number = get_cell (table, i / count, columns[i % count]);
  return store (project, key, entries, table->rows, path, error);
}

static FrStage
get_stage (const FrNumberTable *table, guint row, const guint *columns)
{
  return (FrStage){ get_cell (table, row, columns[0]), get_cell (table, row, columns[1]),
                    get_cell (table, row, columns[2]) };
}

gboolean
fr_dam_load_reservoir (FrProject *project, const char *path, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_side_file_read_numbers (path, error);
  guint columns[G_N_ELEMENTS (reservoir_roles)];
  if (!table)
    return FALSE;
  if (!find_columns (table, reservoir_roles, G_N_ELEMENTS (columns), columns))
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("%s: A reservoir table needs one column each of level, storage and total outflow, with "
           "headers such as “level (m)”, “storage (hm3)” and “outflow (m3/s)”."),
        path);
  if (!check_cells (table, columns, G_N_ELEMENTS (columns), path, error))
    return FALSE;
  for (guint row = 1; row < table->rows; row++)
    {
      g_autofree char *fault =
          fr_stage_find_fault (get_stage (table, row - 1, columns), get_stage (table, row, columns));
      if (fault)
        return refuse_row (table, row, path, fault, error);
    }
  if (!store_columns (project, "reservoir.reservoir", table, columns, G_N_ELEMENTS (columns), path, error))
    return FALSE;

  FrEntry *units = g_new0 (FrEntry, G_N_ELEMENTS (columns));
  guint stated = 0;
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      const FrUnit *unit = reservoir_roles[i].find_unit (table->headers[columns[i]]);
      units[i] = (FrEntry){ unit ? (char *) unit->id : NULL, NAN };
      stated |= unit != NULL;
    }
  return store (project, "reservoir.header-units", units, stated, path, error);
}

static gboolean
load_dated_shape (FrProject *project, const char *path, GError **error)
{
  g_autoptr (FrRecord) record = fr_side_file_read_record (path, error);
  if (!record)
    return FALSE;
  if (record->kind != FR_RECORD_SERIES)
    return fr_fail (error, FR_ERROR_INPUT,
                    _ ("%s: A hydrograph shape needs a column of times and a column of flows."), path);

  const gint64 *times = (const gint64 *) record->times->data;
  FrEntry *entries = g_new0 (FrEntry, 2 * (gsize) record->times->len);
  for (guint i = 0; i < record->times->len; i++)
    {
      entries[2 * i].number = (double) (times[i] - times[0]) / FR_HOUR;
      entries[2 * i + 1].number = g_array_index (record->flows, double, i);
    }
  return store (project, "dam.shape", entries, record->times->len, path, error);
}

gboolean
fr_dam_load_shape (FrProject *project, const char *path, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_side_file_read_numbers (path, NULL);
  guint columns[2];
  if (!table || table->columns != 2 || !find_columns (table, NULL, 2, columns))
    return load_dated_shape (project, path, error);
  return check_cells (table, columns, 2, path, error)
         && store_columns (project, "dam.shape", table, columns, 2, path, error);
}

gboolean
fr_dam_load_volumes (FrProject *project, const char *path, GError **error)
{
  g_autoptr (FrNumberTable) table = fr_side_file_read_numbers (path, error);
  guint columns[G_N_ELEMENTS (volume_roles)];
  if (!table)
    return FALSE;
  if (!find_columns (table, volume_roles, G_N_ELEMENTS (columns), columns))
    return fr_fail (
        error, FR_ERROR_INPUT,
        _ ("%s: A table of flood volumes needs one column each of years and volumes, with headers such "
           "as “year” and “volume (hm3)”."),
        path);
  if (!check_cells (table, columns, 1, path, error)
      || !store_columns (project, "dam.volumes", table, columns, G_N_ELEMENTS (columns), path, error))
    return FALSE;

  const FrUnit *unit = fr_storage_unit_in_header (table->headers[columns[1]]);
  return !unit || fr_project_parse (project, "dam.volume-unit", unit->id, error);
}

#include "fr-result.h"

#include "fr-unit.h"

FrResult *
fr_result_new (const FrProject *project)
{
  const FrRecord *record = fr_project_get_record (project);
  FrResult *self = g_atomic_rc_box_new (FrResult);
  *self = (FrResult){
    .project = fr_project_copy (project),
    .unit = record ? g_strdup (record->unit) : NULL,
    .values = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_table_free),
    .tables = g_ptr_array_new_with_free_func ((GDestroyNotify) fr_table_free),
    .figures = g_ptr_array_new (),
    .warnings = fr_warnings_new (),
    .paragraphs = g_ptr_array_new_with_free_func (g_free),
    .methods = g_ptr_array_new_with_free_func (g_free),
    .references = g_ptr_array_new_with_free_func (g_free),
  };
  return self;
}

FrResult *
fr_result_ref (FrResult *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
result_clear (gpointer data)
{
  FrResult *self = data;
  GPtrArray *arrays[] = { self->values,     self->tables,  self->figures,   self->warnings,
                          self->paragraphs, self->methods, self->references };
  fr_result_set_state (self, NULL, NULL);
  for (gsize i = 0; i < G_N_ELEMENTS (arrays); i++)
    g_ptr_array_unref (arrays[i]);
  fr_project_free (self->project);
  g_free (self->unit);
  g_free (self->finding);
}

void
fr_result_unref (FrResult *self)
{
  if (self)
    g_atomic_rc_box_release_full (self, result_clear);
}

void
fr_result_set_unit (FrResult *self, const char *unit)
{
  char *old = self->unit;
  self->unit = g_strdup (unit);
  g_free (old);
}

void
fr_result_set_state (FrResult *self, gpointer state, GDestroyNotify free_state)
{
  if (self->free_state)
    self->free_state (self->state);
  self->state = state;
  self->free_state = free_state;
}

void
fr_result_set_finding (FrResult *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  char *old = self->finding;
  self->finding = g_strdup_vprintf (format, args);
  g_free (old);
  va_end (args);
}

static void
add_once (GPtrArray *texts, char *text)
{
  if (g_ptr_array_find_with_equal_func (texts, text, g_str_equal, NULL))
    g_free (text);
  else
    g_ptr_array_add (texts, text);
}

void
fr_result_add_paragraph (FrResult *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  add_once (self->paragraphs, g_strdup_vprintf (format, args));
  va_end (args);
}

void
fr_result_add_method (FrResult *self, const char *format, ...)
{
  va_list args;
  va_start (args, format);
  add_once (self->methods, g_strdup_vprintf (format, args));
  va_end (args);
}

void
fr_result_cite (FrResult *self, const char *reference)
{
  add_once (self->references, g_strdup (reference));
}

void
fr_result_add_value (FrResult *self, FrColumn column, FrCell cell)
{
  FrTable *value =
      fr_table_new (column.key, NULL, (FrColumn[]){ column, { NULL } }, fr_result_get_unit_symbol (self));
  fr_table_add_row (value, &cell, 1);
  g_ptr_array_add (self->values, value);
}

void
fr_result_add_number (FrResult *self, const char *key, const char *label, FrQuantity quantity, double number)
{
  fr_result_add_value (self, (FrColumn){ key, label, quantity }, (FrCell){ number });
}

void
fr_result_add_text (FrResult *self, const char *key, const char *label, const char *text, const char *shown)
{
  fr_result_add_value (self, (FrColumn){ key, label, FR_QUANTITY_TEXT }, (FrCell) FR_NAMED (text, shown));
}

FrTable *
fr_result_add_table (FrResult *self, const char *key, const char *title, const FrColumn *columns)
{
  FrTable *table = fr_table_new (key, title, columns, fr_result_get_unit_symbol (self));
  g_ptr_array_add (self->tables, table);
  return table;
}

void
fr_result_add_figure (FrResult *self, const FrFigureSource *source)
{
  g_ptr_array_add (self->figures, (gpointer) source);
}

const char *
fr_result_get_unit_symbol (const FrResult *self)
{
  return fr_unit_symbol (self->unit);
}

static const FrTable *
find (const GPtrArray *tables, const char *key)
{
  for (guint i = 0; i < tables->len; i++)
    if (g_str_equal (((FrTable *) tables->pdata[i])->key, key))
      return tables->pdata[i];
  return NULL;
}

const FrTable *
fr_result_find_table (const FrResult *self, const char *key)
{
  return find (self->tables, key);
}

const FrTable *
fr_result_find_value (const FrResult *self, const char *key)
{
  return find (self->values, key);
}

const FrFigureSource *
fr_result_find_figure (const FrResult *self, const char *name)
{
  for (guint i = 0; i < self->figures->len; i++)
    if (g_str_equal (((const FrFigureSource *) self->figures->pdata[i])->name, name))
      return self->figures->pdata[i];
  return NULL;
}

FrFigure *
fr_result_build_figure (const FrResult *self, const FrFigureSource *source, FrJob *job, GError **error)
{
  const FrRecord *record = fr_project_get_record (self->project);
  g_autoptr (FrFigure) figure = fr_figure_new ();

  figure->name = g_strdup (source->name);
  figure->title = record ? g_strdup_printf ("%s: %s", fr_record_get_title (record), _ (source->title))
                         : g_strdup (_ (source->title));
  return source->build (self, figure, job, error) && fr_job_check (job, error) ? g_steal_pointer (&figure)
                                                                               : NULL;
}

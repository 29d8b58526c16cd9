/* What the importer shows of a file, and the choices that it offers. */
#include "fr-reading.h"
#include "fr-text.h"

#define ITEMS_DESCRIBED 8

static void
item_clear (gpointer data)
{
  FrPreviewItem *item = data;
  g_free (item->key);
  g_free (item->label);
}

static void
row_clear (gpointer data)
{
  g_strfreev (((FrPreviewRow *) data)->cells);
}

static FrPreviewList
list_new (void)
{
  FrPreviewList list = { g_array_new (FALSE, TRUE, sizeof (FrPreviewItem)), -1 };
  g_array_set_clear_func (list.items, item_clear);
  return list;
}

FrPreview *
fr_preview_new (void)
{
  FrPreview *self = g_new (FrPreview, 1);
  *self = (FrPreview){ .offered = FR_ASK_UNIT,
                       .sheets = list_new (),
                       .stations = list_new (),
                       .columns = list_new (),
                       .time_column = -1,
                       .rows = g_array_new (FALSE, TRUE, sizeof (FrPreviewRow)) };
  g_array_set_clear_func (self->rows, row_clear);
  return self;
}

void
fr_preview_free (FrPreview *self)
{
  if (!self)
    return;
  g_array_unref (self->sheets.items);
  g_array_unref (self->stations.items);
  g_array_unref (self->columns.items);
  g_array_unref (self->rows);
  fr_record_unref (self->record);
  g_clear_error (&self->error);
  g_free (self);
}

void
fr_preview_list_add (FrPreviewList *list, const char *key, const char *label)
{
  FrPreviewItem item = { g_strdup (key), fr_text_clean (label) };
  g_array_append_val (list->items, item);
}

char *
fr_preview_list_describe (const FrPreviewList *list)
{
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < MIN (list->items->len, ITEMS_DESCRIBED); i++)
    g_string_append_printf (text, "%s“%.60s”", i ? ", " : "",
                            g_array_index (list->items, FrPreviewItem, i).label);
  if (list->items->len > ITEMS_DESCRIBED)
    g_string_append (text, ", …");
  return g_string_free (text, FALSE);
}

void
fr_preview_add_row (FrPreview *self, guint line, gboolean data, char **cells)
{
  FrPreviewRow row = { line, data, cells };
  if (self->rows->len < FR_PREVIEW_ROWS)
    g_array_append_val (self->rows, row);
  else
    g_strfreev (cells);
}

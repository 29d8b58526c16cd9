#include "fr-rows.h"

struct _FrRows
{
  GObject parent_instance;
  guint count;
};

static GType
get_item_type (GListModel *model G_GNUC_UNUSED)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return FR_ROWS (model)->count;
}

static gpointer
get_item (GListModel *model, guint position)
{
  if (position >= FR_ROWS (model)->count)
    return NULL;
  GObject *item = g_object_new (G_TYPE_OBJECT, NULL);
  g_object_set_data (item, "row", GUINT_TO_POINTER (position));
  return item;
}

static void
list_model_init (GListModelInterface *model)
{
  model->get_item_type = get_item_type;
  model->get_n_items = get_n_items;
  model->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (FrRows, fr_rows, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
fr_rows_class_init (FrRowsClass *class G_GNUC_UNUSED)
{
}

static void
fr_rows_init (FrRows *self G_GNUC_UNUSED)
{
}

FrRows *
fr_rows_new (void)
{
  return g_object_new (FR_TYPE_ROWS, NULL);
}

void
fr_rows_set_count (FrRows *self, guint count)
{
  guint old = self->count, kept = MIN (old, count);
  self->count = count;
  if (count != old)
    g_list_model_items_changed (G_LIST_MODEL (self), kept, old - kept, count - kept);
}

void
fr_rows_refresh (FrRows *self, guint first)
{
  g_list_model_items_changed (G_LIST_MODEL (self), first, self->count - first, self->count - first);
}

guint
fr_rows_get_number (gpointer item)
{
  return GPOINTER_TO_UINT (g_object_get_data (item, "row"));
}

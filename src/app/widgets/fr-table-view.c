#include "fr-table-view.h"

#include "fr-glossary.h"
#include "fr-rows.h"
#include "fr-widgets.h"

struct _FrTableView
{
  GtkWidget parent_instance;
  GtkWidget *scroller, *columns;
  GtkSelectionModel *selection;
  FrRows *rows;
  const FrTable *table;
  char *layout; /* identifies the columns that are built */
  int check;
  GHashTable *cells; /* the GtkListItem of each cell that has a row, to its column */
  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FrTableView, fr_table_view, GTK_TYPE_WIDGET)

static guint activated_signal, toggled_signal, selected_signal;

static guint
get_row (GtkListItem *cell)
{
  return fr_rows_get_number (gtk_list_item_get_item (cell));
}

static guint
get_column (GtkListItemFactory *factory)
{
  return GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (factory), "column"));
}

static gboolean
is_checked (FrTableView *self, guint row)
{
  return self->check < 0 || fr_table_get (self->table, row, (guint) self->check).number == 1;
}

static void
fill_cell (gpointer cell, gpointer column_pointer, gpointer data)
{
  FrTableView *self = data;
  GtkWidget *child = gtk_list_item_get_child (cell);
  guint row = get_row (cell), column = GPOINTER_TO_UINT (column_pointer);
  if (row >= self->table->rows)
    return;

  if (GTK_IS_CHECK_BUTTON (child))
    {
      self->filling = TRUE;
      gtk_check_button_set_active (GTK_CHECK_BUTTON (child), is_checked (self, row));
      self->filling = FALSE;
      return;
    }
  g_autofree char *text =
      fr_cell_format (fr_table_get (self->table, row, column), self->table->columns[column].quantity);
  if (!g_str_equal (text, gtk_label_get_text (GTK_LABEL (child))))
    {
      gtk_label_set_text (GTK_LABEL (child), text);
      fr_widget_update_tooltip (child, g_utf8_strlen (text, -1) > 50 ? text : NULL);
    }
  fr_widget_set_class (child, "dim-label", !is_checked (self, row));
}

static void
check_toggled_cb (GtkCheckButton *button, GtkListItem *cell)
{
  FrTableView *self = FR_TABLE_VIEW (gtk_widget_get_ancestor (GTK_WIDGET (button), FR_TYPE_TABLE_VIEW));
  if (self && !self->filling)
    g_signal_emit (self, toggled_signal, 0, get_row (cell), gtk_check_button_get_active (button));
}

static void
setup_cb (GtkListItemFactory *factory, GtkListItem *cell, FrTableView *self)
{
  guint index = get_column (factory);
  const FrColumn *column = &self->table->columns[index];
  GtkWidget *child;

  if ((int) index == self->check)
    {
      child = g_object_new (GTK_TYPE_CHECK_BUTTON, "focusable", FALSE, "halign", GTK_ALIGN_CENTER, NULL);
      fr_widget_set_label (child, _ ("Use"));
      g_signal_connect (child, "toggled", G_CALLBACK (check_toggled_cb), cell);
    }
  else if (column->quantity == FR_QUANTITY_TEXT)
    child = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);
  else
    child = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, NULL);
  gtk_list_item_set_child (cell, child);
}

static void
bind_cb (GtkListItemFactory *factory, GtkListItem *cell, FrTableView *self)
{
  g_hash_table_insert (self->cells, cell, GUINT_TO_POINTER (get_column (factory)));
  fill_cell (cell, GUINT_TO_POINTER (get_column (factory)), self);
}

static void
unbind_cb (GtkListItemFactory *factory G_GNUC_UNUSED, GtkListItem *cell, FrTableView *self)
{
  g_hash_table_remove (self->cells, cell);
}

/* GtkColumnView has no setting for a heading's alignment or tooltip, so the last one is found among its
 * widgets. */
static void
finish_last_heading (FrTableView *self, const FrColumn *column)
{
  GtkWidget *heading = gtk_widget_get_last_child (gtk_widget_get_first_child (self->columns));
  GtkWidget *content = heading ? gtk_widget_get_first_child (heading) : NULL;
  if (!content || !GTK_IS_LABEL (gtk_widget_get_first_child (content)))
    return;
  fr_widget_update_tooltip (heading, fr_glossary_explain (column->key));
  gtk_widget_set_halign (content, GTK_ALIGN_END);
  gtk_label_set_justify (GTK_LABEL (gtk_widget_get_first_child (content)), GTK_JUSTIFY_RIGHT);
}

/* A long heading takes two lines, so that more columns are in sight. */
static char *
format_heading (FrTableView *self, guint index)
{
  const FrColumn *column = &self->table->columns[index];
  char *heading = (int) index == self->check ? g_strdup (_ ("Use")) : fr_column_format_heading (column);
  char *middle = heading + strlen (heading) / 2, *cut = NULL;

  if (self->table->width < 5 || g_utf8_strlen (heading, -1) < 12)
    return heading;
  for (char *at = heading; at <= heading + strlen (column->label); at++)
    if (*at == ' ' && (!cut || ABS (at - middle) <= ABS (cut - middle)))
      cut = at;
  if (cut)
    *cut = '\n';
  return heading;
}

static void
add_column (FrTableView *self, guint index)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autofree char *heading = format_heading (self, index);

  g_object_set_data (G_OBJECT (factory), "column", GUINT_TO_POINTER (index));
  g_signal_connect (factory, "setup", G_CALLBACK (setup_cb), self);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cb), self);
  g_signal_connect (factory, "unbind", G_CALLBACK (unbind_cb), self);

  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (heading, factory);
  gtk_column_view_append_column (GTK_COLUMN_VIEW (self->columns), column);
  if (self->table->columns[index].quantity != FR_QUANTITY_TEXT)
    finish_last_heading (self, &self->table->columns[index]);
}

static void
activate_cb (FrTableView *self, guint row)
{
  g_signal_emit (self, activated_signal, 0, row);
}

static void
selection_cb (FrTableView *self)
{
  g_signal_emit (self, selected_signal, 0);
}

static void
clear_columns (FrTableView *self)
{
  if (!self->columns)
    return;
  g_signal_handlers_disconnect_by_data (self->selection, self);
  gtk_column_view_set_model (GTK_COLUMN_VIEW (self->columns), NULL);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), NULL);
  self->columns = NULL;
}

static void
build_columns (FrTableView *self)
{
  self->rows = fr_rows_new ();
  self->selection = GTK_SELECTION_MODEL (gtk_multi_selection_new (G_LIST_MODEL (self->rows)));
  self->columns = gtk_column_view_new (self->selection);
  gtk_column_view_set_reorderable (GTK_COLUMN_VIEW (self->columns), FALSE);
  gtk_widget_add_css_class (self->columns, "figures");
  fr_widget_set_label (self->columns, self->table->title ? self->table->title : "");
  g_signal_connect_swapped (self->columns, "activate", G_CALLBACK (activate_cb), self);
  g_signal_connect_swapped (self->selection, "selection-changed", G_CALLBACK (selection_cb), self);

  if (self->check >= 0)
    add_column (self, (guint) self->check);
  for (guint c = 0; c < self->table->width; c++)
    if (self->table->columns[c].label && (int) c != self->check)
      add_column (self, c);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (self->scroller), self->columns);
}

static char *
describe_layout (const FrTable *table, int check)
{
  GString *layout = g_string_new (table->key);
  for (const FrColumn *column = table->columns; column->key; column++)
    g_string_append_printf (layout, "\n%s\t%s\t%d", column->label ? column->label : "",
                            column->unit ? column->unit : "", column->quantity);
  g_string_append_printf (layout, "\n%d", check);
  return g_string_free (layout, FALSE);
}

void
fr_table_view_set_table (FrTableView *self, const FrTable *table, const char *check)
{
  g_autofree char *old = self->layout;
  self->table = table;
  self->check = table && check ? fr_table_find_column (table, check) : -1;
  self->layout = table ? describe_layout (table, self->check) : NULL;

  /* A table that gains or loses a column is built anew, but keeps its row and the focus. */
  gboolean rebuilt = g_strcmp0 (old, self->layout) != 0;
  gboolean focused = gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL;
  gboolean same_key = old && table && strncmp (old, self->layout, strlen (table->key) + 1) == 0;
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self);
  if (rebuilt)
    clear_columns (self);
  if (!table)
    return;
  if (!self->columns)
    build_columns (self);
  g_hash_table_foreach (self->cells, fill_cell, self);
  fr_rows_set_count (self->rows, table->rows);
  if (rebuilt && same_key)
    fr_table_view_select (self, gtk_bitset_get_minimum (selected));
  if (rebuilt && focused)
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

GtkBitset *
fr_table_view_get_selection (FrTableView *self)
{
  g_autoptr (GtkBitset) shared =
      self->columns ? gtk_selection_model_get_selection (self->selection) : gtk_bitset_new_empty ();
  return gtk_bitset_copy (shared);
}

void
fr_table_view_select (FrTableView *self, guint row)
{
  if (!self->columns || row >= self->table->rows)
    return;
  gtk_selection_model_select_item (self->selection, row, TRUE);
  gtk_widget_activate_action (gtk_widget_get_last_child (self->columns), "list.scroll-to-item", "u", row);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) == self->scroller)
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static GtkWidget *
find_row_widget (FrTableView *self, guint row)
{
  GHashTableIter iter;
  g_hash_table_iter_init (&iter, self->cells);
  for (gpointer cell; g_hash_table_iter_next (&iter, &cell, NULL);)
    if (get_row (cell) == row)
      return gtk_widget_get_parent (gtk_widget_get_parent (gtk_list_item_get_child (cell)));
  return NULL;
}

GdkRectangle
fr_table_view_locate (FrTableView *self, guint row)
{
  GtkWidget *widget = find_row_widget (self, row);
  graphene_rect_t bounds;
  int width = MIN (gtk_widget_get_width (GTK_WIDGET (self)), 400);

  if (widget && gtk_widget_compute_bounds (widget, GTK_WIDGET (self), &bounds) && bounds.origin.y >= 0
      && bounds.origin.y < (float) gtk_widget_get_height (GTK_WIDGET (self)))
    return (GdkRectangle){ 0, (int) bounds.origin.y, width, (int) bounds.size.height };
  return (GdkRectangle){ 0, 0, width, 1 };
}

static gboolean
fr_table_view_grab_focus (GtkWidget *widget)
{
  FrTableView *self = FR_TABLE_VIEW (widget);
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self);
  GtkWidget *row =
      find_row_widget (self, gtk_bitset_is_empty (selected) ? 0 : gtk_bitset_get_minimum (selected));
  return row ? gtk_widget_grab_focus (row) : gtk_widget_child_focus (self->scroller, GTK_DIR_TAB_FORWARD);
}

/* Tab enters at the selected row and then leaves, rather than visit every row. */
static gboolean
fr_table_view_focus (GtkWidget *widget, GtkDirectionType direction)
{
  GtkWidget *child = gtk_widget_get_focus_child (widget);
  if (GTK_IS_POPOVER (child))
    return gtk_widget_child_focus (child, direction);
  return !child && FR_TABLE_VIEW (widget)->columns && gtk_widget_grab_focus (widget);
}

static gboolean
key_cb (FrTableView *self, guint key, guint code G_GNUC_UNUSED, GdkModifierType modifiers)
{
  g_autoptr (GtkBitset) selected = fr_table_view_get_selection (self);
  if (key != GDK_KEY_space || modifiers & GDK_CONTROL_MASK || self->check < 0
      || gtk_bitset_is_empty (selected))
    return FALSE;
  guint row = gtk_bitset_get_minimum (selected);
  g_signal_emit (self, toggled_signal, 0, row, !is_checked (self, row));
  return TRUE;
}

static void
fr_table_view_dispose (GObject *object)
{
  FrTableView *self = FR_TABLE_VIEW (object);
  fr_table_view_set_table (self, NULL, NULL);
  g_clear_pointer (&self->scroller, gtk_widget_unparent);
  g_clear_pointer (&self->cells, g_hash_table_unref);
  G_OBJECT_CLASS (fr_table_view_parent_class)->dispose (object);
}

static void
fr_table_view_class_init (FrTableViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = fr_table_view_dispose;
  GTK_WIDGET_CLASS (class)->grab_focus = fr_table_view_grab_focus;
  GTK_WIDGET_CLASS (class)->focus = fr_table_view_focus;
  gtk_widget_class_set_layout_manager_type (GTK_WIDGET_CLASS (class), GTK_TYPE_BIN_LAYOUT);
  activated_signal = g_signal_new ("activated", FR_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_UINT);
  toggled_signal = g_signal_new ("toggled", FR_TYPE_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_BOOLEAN);
  selected_signal = fr_signal_new ("selected", class);
}

static void
fr_table_view_init (FrTableView *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (key_cb), self);

  self->check = -1;
  self->cells = g_hash_table_new (NULL, NULL);
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "overlay-scrolling", FALSE, NULL);
  gtk_widget_add_controller (self->scroller, keys);
  gtk_widget_set_parent (self->scroller, GTK_WIDGET (self));
}

/* A scrolling table of three columns whose rows are asked for only while they are in view.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/table.h"

#include <glib/gi18n.h>

#include "ui/util/accessible.h"
#include "ui/util/widgets.h"

struct _B32Table
{
  AdwBin parent_instance;

  const B32TableInfo *info;
  gpointer data;
  GDestroyNotify destroy;

  GtkStringList *rows; /* Empty strings: only their number matters. */
  GPtrArray *bound_items;
  GtkWidget *scroller;
  GtkWidget *empty;
};

G_DEFINE_FINAL_TYPE (B32Table, b32_table, ADW_TYPE_BIN)

static GtkWidget *
create_row (B32Table *self, gboolean with_titles)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

  for (guint i = 0; i < B32_TABLE_COLUMNS; i++)
    {
      int width = self->info->columns[i].width;

      gtk_box_append (GTK_BOX (row),
                      g_object_new (GTK_TYPE_LABEL, "label",
                                    with_titles ? _ (self->info->columns[i].title) : "", "xalign",
                                    0.0, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", width,
                                    "max-width-chars", width, "hexpand", i == B32_TABLE_COLUMNS - 1,
                                    NULL));
    }

  return row;
}

static void
fill_item (gpointer item, gpointer user_data)
{
  B32Table *self = user_data;
  GtkWidget *row = gtk_list_item_get_child (item);
  GtkWidget *label = gtk_widget_get_first_child (row);
  char *cells[B32_TABLE_COLUMNS] = { NULL };
  g_autoptr (GString) name = g_string_new (NULL);

  self->info->fill (self->data, gtk_list_item_get_position (item), cells);
  for (guint i = 0; i < B32_TABLE_COLUMNS; i++, label = gtk_widget_get_next_sibling (label))
    {
      g_autofree char *cell = cells[i];

      b32_label_update (label, cell != NULL ? cell : "");
      if (cell != NULL)
        g_string_append_printf (name, "%s%s", name->len > 0 ? ", " : "", cell);
    }

  if (gtk_widget_get_parent (row) != NULL)
    b32_widget_set_accessible_label (gtk_widget_get_parent (row), name->str);
}

static void
on_setup (B32Table *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, create_row (self, FALSE));
}

static void
on_bind (B32Table *self, GtkListItem *item)
{
  g_ptr_array_add (self->bound_items, item);
  fill_item (item, self);
}

static void
on_unbind (B32Table *self, GtkListItem *item)
{
  g_ptr_array_remove_fast (self->bound_items, item);
}

static void
on_activate (B32Table *self, guint row)
{
  self->info->activate (self->data, row);
}

void
b32_table_refresh (B32Table *self, guint n_rows)
{
  guint old = g_list_model_get_n_items (G_LIST_MODEL (self->rows));
  guint n_added = n_rows > old ? n_rows - old : 0;
  g_autofree const char **added = g_new0 (const char *, n_added + 1);

  for (guint i = 0; i < n_added; i++)
    added[i] = "";
  if (n_rows != old)
    gtk_string_list_splice (self->rows, MIN (old, n_rows), old - MIN (old, n_rows), added);

  g_ptr_array_foreach (self->bound_items, fill_item, self);
  gtk_widget_set_visible (self->scroller, n_rows > 0);
  gtk_widget_set_visible (self->empty, n_rows == 0);
}

gpointer
b32_table_get_data (B32Table *self)
{
  return self->data;
}

static void
b32_table_finalize (GObject *object)
{
  B32Table *self = B32_TABLE (object);

  self->destroy (self->data);
  g_ptr_array_unref (self->bound_items);

  G_OBJECT_CLASS (b32_table_parent_class)->finalize (object);
}

static void
b32_table_class_init (B32TableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = b32_table_finalize;
}

static void
b32_table_init (B32Table *self)
{
  self->rows = gtk_string_list_new (NULL);
  self->bound_items = g_ptr_array_new ();
  gtk_widget_add_css_class (GTK_WIDGET (self), "table");
  gtk_widget_add_css_class (GTK_WIDGET (self), "zoomable");
}

B32Table *
b32_table_new (const B32TableInfo *info, gpointer data, GDestroyNotify destroy)
{
  B32Table *self = g_object_new (B32_TYPE_TABLE, NULL);
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *titles;
  GtkWidget *list;

  self->info = info;
  self->data = data;
  self->destroy = destroy;

  g_signal_connect_swapped (factory, "setup", G_CALLBACK (on_setup), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (on_bind), self);
  g_signal_connect_swapped (factory, "unbind", G_CALLBACK (on_unbind), self);
  list = gtk_list_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->rows))),
                            factory);
  gtk_list_view_set_single_click_activate (GTK_LIST_VIEW (list), TRUE);
  g_signal_connect_swapped (list, "activate", G_CALLBACK (on_activate), self);
  b32_widget_set_accessible_label (list, _ (info->name));

  titles = create_row (self, TRUE);
  gtk_widget_add_css_class (titles, "titles");
  self->scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", list, "vexpand", TRUE, NULL);
  self->empty = b32_placeholder_new (_ (info->empty_text));
  g_object_bind_property (self->scroller, "visible", titles, "visible", G_BINDING_DEFAULT);

  gtk_box_append (GTK_BOX (box), titles);
  gtk_box_append (GTK_BOX (box), self->scroller);
  gtk_box_append (GTK_BOX (box), self->empty);
  adw_bin_set_child (ADW_BIN (self), box);

  return self;
}

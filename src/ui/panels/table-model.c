/* A list model whose rows are made on demand.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/panels/table-model.h"

#include "ui/util/object.h"

struct _B32TableRow
{
  GObject parent_instance;

  B32TableModel *model; /* NULL once the row has left it. */
  guint position;
  char *cells[B32_TABLE_COLUMNS];
};

struct _B32TableModel
{
  GObject parent_instance;

  guint n_rows;
  B32TableFillFunc fill;
  gpointer data;
  GHashTable *live_rows; /* By position. It holds no references. */
};

static void b32_table_model_list_init (GListModelInterface *iface);

G_DEFINE_FINAL_TYPE (B32TableRow, b32_table_row, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE_WITH_CODE (B32TableModel, b32_table_model, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, b32_table_model_list_init))

enum
{
  ROW_PROP_FIRST = 1,
  ROW_PROP_LABEL = ROW_PROP_FIRST + B32_TABLE_COLUMNS,
  N_ROW_PROPS
};

enum
{
  PROP_N_ITEMS = 1
};

static GParamSpec *row_properties[N_ROW_PROPS];

static char *
join_cells (B32TableRow *self)
{
  GString *label = g_string_new (NULL);

  for (guint i = 0; i < B32_TABLE_COLUMNS; i++)
    if (self->cells[i] != NULL)
      g_string_append_printf (label, "%s%s", label->len > 0 ? ", " : "", self->cells[i]);
  return g_string_free (label, FALSE);
}

static void
b32_table_row_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  if (id == ROW_PROP_LABEL)
    g_value_take_string (value, join_cells (B32_TABLE_ROW (object)));
  else
    g_value_set_string (value, B32_TABLE_ROW (object)->cells[id - ROW_PROP_FIRST]);
}

static void
b32_table_row_finalize (GObject *object)
{
  B32TableRow *self = B32_TABLE_ROW (object);

  if (self->model != NULL)
    g_hash_table_remove (self->model->live_rows, GUINT_TO_POINTER (self->position));
  for (guint i = 0; i < B32_TABLE_COLUMNS; i++)
    g_free (self->cells[i]);

  G_OBJECT_CLASS (b32_table_row_parent_class)->finalize (object);
}

static void
b32_table_row_class_init (B32TableRowClass *klass)
{
  static const char *const names[] = { "first", "second", "third", "label" };

  G_OBJECT_CLASS (klass)->get_property = b32_table_row_get_property;
  G_OBJECT_CLASS (klass)->finalize = b32_table_row_finalize;

  for (guint id = ROW_PROP_FIRST; id < N_ROW_PROPS; id++)
    row_properties[id] =
        g_param_spec_string (names[id - ROW_PROP_FIRST], NULL, NULL, NULL, B32_PARAM_READABLE);
  g_object_class_install_properties (G_OBJECT_CLASS (klass), N_ROW_PROPS, row_properties);
}

static void
b32_table_row_init (B32TableRow *self)
{
}

static void
fill_row (B32TableRow *row)
{
  char *cells[B32_TABLE_COLUMNS] = { NULL };

  row->model->fill (row->model->data, row->position, cells);
  for (guint i = 0; i < B32_TABLE_COLUMNS; i++)
    {
      g_autofree char *old = row->cells[i];

      row->cells[i] = cells[i];
      if (g_strcmp0 (old, cells[i]) != 0)
        {
          g_object_notify_by_pspec (G_OBJECT (row), row_properties[ROW_PROP_FIRST + i]);
          g_object_notify_by_pspec (G_OBJECT (row), row_properties[ROW_PROP_LABEL]);
        }
    }
}

static void
detach_row (gpointer row)
{
  ((B32TableRow *) row)->model = NULL;
}

void
b32_table_model_refresh (B32TableModel *self, guint n_rows, B32TableFillFunc fill, gpointer data)
{
  GHashTableIter iter;
  gpointer row;
  guint n_old;
  guint n_kept;

  g_return_if_fail (B32_IS_TABLE_MODEL (self));
  g_return_if_fail (fill != NULL);

  n_old = self->n_rows;
  n_kept = MIN (n_old, n_rows);
  self->n_rows = n_rows;
  self->fill = fill;
  self->data = data;

  for (g_hash_table_iter_init (&iter, self->live_rows); g_hash_table_iter_next (&iter, NULL, &row);)
    {
      if (B32_TABLE_ROW (row)->position < n_rows)
        fill_row (row);
      else
        g_hash_table_iter_remove (&iter);
    }

  if (n_rows != n_old)
    {
      g_list_model_items_changed (G_LIST_MODEL (self), n_kept, n_old - n_kept, n_rows - n_kept);
      g_object_notify (G_OBJECT (self), "n-items");
    }
}

static GType
b32_table_model_get_item_type (GListModel *model)
{
  return B32_TYPE_TABLE_ROW;
}

static guint
b32_table_model_get_n_items (GListModel *model)
{
  return B32_TABLE_MODEL (model)->n_rows;
}

static gpointer
b32_table_model_get_item (GListModel *model, guint position)
{
  B32TableModel *self = B32_TABLE_MODEL (model);
  B32TableRow *row = g_hash_table_lookup (self->live_rows, GUINT_TO_POINTER (position));

  if (position >= self->n_rows)
    return NULL;
  if (row != NULL)
    return g_object_ref (row);

  row = g_object_new (B32_TYPE_TABLE_ROW, NULL);
  row->model = self;
  row->position = position;
  g_hash_table_insert (self->live_rows, GUINT_TO_POINTER (position), row);
  fill_row (row);
  return row;
}

static void
b32_table_model_list_init (GListModelInterface *iface)
{
  iface->get_item_type = b32_table_model_get_item_type;
  iface->get_n_items = b32_table_model_get_n_items;
  iface->get_item = b32_table_model_get_item;
}

static void
b32_table_model_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_uint (value, B32_TABLE_MODEL (object)->n_rows);
}

static void
b32_table_model_finalize (GObject *object)
{
  g_hash_table_unref (B32_TABLE_MODEL (object)->live_rows);

  G_OBJECT_CLASS (b32_table_model_parent_class)->finalize (object);
}

static void
b32_table_model_class_init (B32TableModelClass *klass)
{
  G_OBJECT_CLASS (klass)->get_property = b32_table_model_get_property;
  G_OBJECT_CLASS (klass)->finalize = b32_table_model_finalize;

  g_object_class_install_property (
      G_OBJECT_CLASS (klass), PROP_N_ITEMS,
      g_param_spec_uint ("n-items", NULL, NULL, 0, G_MAXUINT, 0, B32_PARAM_READABLE));
  g_type_ensure (B32_TYPE_TABLE_ROW);
}

static void
b32_table_model_init (B32TableModel *self)
{
  self->live_rows = g_hash_table_new_full (NULL, NULL, NULL, detach_row);
}

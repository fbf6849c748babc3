/* The content of a list row, which gives the row its accessible name.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/util/list-row.h"

#include "ui/util/accessible.h"
#include "ui/util/object.h"

struct _B32ListRow
{
  GtkBox parent_instance;

  char *label;
};

G_DEFINE_FINAL_TYPE (B32ListRow, b32_list_row, GTK_TYPE_BOX)

enum
{
  PROP_LABEL = 1
};

static void
label_row (B32ListRow *self)
{
  GtkWidget *row = gtk_widget_get_parent (GTK_WIDGET (self));

  while (row != NULL && !g_str_equal (gtk_widget_get_css_name (row), "row"))
    row = gtk_widget_get_parent (row);
  if (row != NULL && self->label != NULL)
    b32_widget_set_accessible_label (row, self->label);
}

static void
b32_list_row_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (b32_list_row_parent_class)->root (widget);
  label_row (B32_LIST_ROW (widget));
}

static void
b32_list_row_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_string (value, B32_LIST_ROW (object)->label);
}

static void
b32_list_row_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  B32ListRow *self = B32_LIST_ROW (object);

  g_free (self->label);
  self->label = g_value_dup_string (value);
  label_row (self);
  g_object_notify_by_pspec (object, pspec);
}

static void
b32_list_row_finalize (GObject *object)
{
  g_free (B32_LIST_ROW (object)->label);

  G_OBJECT_CLASS (b32_list_row_parent_class)->finalize (object);
}

static void
b32_list_row_class_init (B32ListRowClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = b32_list_row_get_property;
  object_class->set_property = b32_list_row_set_property;
  object_class->finalize = b32_list_row_finalize;
  GTK_WIDGET_CLASS (klass)->root = b32_list_row_root;

  g_object_class_install_property (
      object_class, PROP_LABEL,
      g_param_spec_string ("label", NULL, NULL, NULL, B32_PARAM_READWRITE));
}

static void
b32_list_row_init (B32ListRow *self)
{
}

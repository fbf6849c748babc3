/* One row of the problem list.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#include "ui/editor/problem-row.h"

#include <glib/gi18n.h>

struct _B32ProblemRow
{
  GtkListBoxRow parent_instance;

  GtkWidget *icon;
  GtkLabel *label;
  GtkWidget *button;
};

G_DEFINE_FINAL_TYPE (B32ProblemRow, b32_problem_row, GTK_TYPE_LIST_BOX_ROW)

void
b32_problem_row_show (B32ProblemRow *self, const B32Diagnostic *problem)
{
  gboolean is_error = problem->severity == B32_SEVERITY_ERROR;
  g_autofree char *place = g_strdup_printf (
      is_error ? _ ("Error on line %u:") : _ ("Warning on line %u:"), problem->range.line + 1);
  g_autofree char *text = g_strjoin (" ", place, problem->message, NULL);
  g_autoptr (PangoAttrList) attributes = NULL;
  PangoAttribute *bold;

  gtk_widget_set_visible (self->button, problem->fix_title != NULL);
  gtk_widget_set_tooltip_text (self->button, problem->fix_title);
  if (g_str_equal (text, gtk_label_get_text (self->label)))
    return;

  attributes = pango_attr_list_new ();
  bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);
  bold->end_index = (guint) strlen (place);
  pango_attr_list_insert (attributes, bold);
  gtk_label_set_text (self->label, text);
  gtk_label_set_attributes (self->label, attributes);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);

  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon),
                                is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_set_css_classes (self->icon, (const char *[]){ is_error ? "error" : "warning", NULL });
}

static void
on_clicked (B32ProblemRow *self)
{
  g_signal_emit_by_name (self, "fix");
}

static void
b32_problem_row_class_init (B32ProblemRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_signal_new ("fix", B32_TYPE_PROBLEM_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/b32/Studio/src/ui/editor/problem-row.ui");
  gtk_widget_class_bind_template_child (widget_class, B32ProblemRow, icon);
  gtk_widget_class_bind_template_child (widget_class, B32ProblemRow, label);
  gtk_widget_class_bind_template_child (widget_class, B32ProblemRow, button);
  gtk_widget_class_bind_template_callback (widget_class, on_clicked);
}

static void
b32_problem_row_init (B32ProblemRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
